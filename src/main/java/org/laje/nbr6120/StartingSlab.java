package org.laje.nbr6120;

import java.util.List;
import org.laje.model.Material;
import org.laje.model.Slab;
import org.laje.model.TitleBlock;
import org.laje.model.load.Factors;
import org.laje.model.load.Load;
import org.laje.model.load.LoadCode;
import org.laje.model.options.DesignOptions;
import org.laje.model.options.Options;
import org.laje.model.structure.Geometry;
import org.laje.model.system.FloorSystem;
import org.laje.text.Language;

/** What a new or an imported slab has besides its shape: usual figures, for the user to replace. */
public final class StartingSlab {
    public static final double THICKNESS = 0.12;

    private StartingSlab() {}

    /** With the loads of a bedroom. */
    public static Slab of(Geometry geometry, Language language, TitleBlock titleBlock) {
        List<Load> floor = Catalogue.of(LoadCode.NBR_2019).presets().get(0).loads(geometry.layout(), language);
        return new Slab(
                        "L1",
                        titleBlock,
                        geometry,
                        FloorSystem.solid(),
                        Material.USUAL,
                        true,
                        floor,
                        LoadCode.NBR_2019,
                        Factors.USUAL,
                        List.of(),
                        Options.USUAL)
                .withDesign(DesignOptions.USUAL.with(DesignOptions.DeflectionMethod.AUTO));
    }
}
