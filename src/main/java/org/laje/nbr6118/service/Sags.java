package org.laje.nbr6118.service;

import java.util.List;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.formula.Worksheet;

/** A slab's deflections with cracking and creep, by one method. Expressions are in mm, and write what they need on the sheet. */
interface Sags {
    /** Under the quasi-permanent loads, at each place where that may govern. Never empty. */
    List<PointDeflection> peaks();

    /** The same anywhere. */
    PointDeflection at(SagPlace place);

    /** With all its working, which {@link PointDeflection#steps} may leave out. */
    List<Step> working(PointDeflection peak);

    /** Where the imposed load alone may govern. */
    List<SagPlace> placesForImposed();

    /** At once, under the imposed load alone. */
    Expression imposed(Worksheet sheet, SagPlace place);

    /** The greatest downward one in the long term. */
    Expression longTerm(Worksheet sheet, SagPlace place);

    /** Whether its deflection there starts from the relieved slab rather than the unsoftened one. */
    boolean isRelievedAt(SagPlace place);

    /** Ask after reading the rest. */
    boolean isSettled();
}
