package org.laje.model.structure;

import org.laje.model.limits.Range;
import org.laje.model.limits.Size;
import org.laje.text.Language;
import org.laje.text.Text;
import org.laje.text.Unit;

/** How a side of the slab, or a line inside it, is held. */
public sealed interface Support extends Text {
    /** Whether the line cannot move down. */
    boolean isRigid();

    default boolean isBeam() {
        return this instanceof Beam || this instanceof BeamSection;
    }

    /** Whether the ground resists the line's turning, fully or partly. */
    default boolean resistsTurning() {
        return this == Plain.CLAMPED || (this instanceof Spring spring && spring.stiffness() > 0);
    }

    /** The three textbook edges. */
    enum Plain implements Support {
        SIMPLE,
        CLAMPED,
        FREE;

        @Override
        public boolean isRigid() {
            return this != FREE;
        }

        @Override
        public String in(Language language) {
            return Text.named("support", this).in(language);
        }
    }

    /** Supported and partly fixed, by a rotational stiffness for each metre of edge. */
    record Spring(double stiffness) implements Support {
        public Spring {
            Range.SPRING.check("k_kNm_rad_m", stiffness);
        }

        @Override
        public boolean isRigid() {
            return true;
        }

        @Override
        public String in(Language language) {
            return language.text("support.spring.described", Unit.KNM_RAD_M.given(stiffness));
        }
    }

    /** A flexible beam in the slab's mid-plane, by its stiffnesses EI and GJ. */
    record Beam(double bending, double torsion) implements Support {
        public Beam {
            Range.BENDING_STIFFNESS.check("EI_kNm2", bending);
            Range.TORSION_STIFFNESS.check("GJ_kNm2", torsion);
        }

        @Override
        public boolean isRigid() {
            return false;
        }

        @Override
        public String in(Language language) {
            return language.text("support.beam.described", Unit.KNM2.given(bending), Unit.KNM2.given(torsion));
        }
    }

    /**
     * A rectangular beam of the slab's concrete, with its top at the slab's. It keeps a share of its elastic GJ after cracking.
     *
     * @param selfWeight whether the part of it below the slab is a load
     * @param flange whether the slab beside it bends with it, as the flange of a T or an L
     */
    record BeamSection(double width, double depth, double torsionShare, boolean selfWeight, boolean flange)
            implements Support {
        public static final double USUAL_TORSION_SHARE = 0.15;

        public BeamSection {
            Range.SECTION.check("width_cm", width);
            Range.SECTION.check("depth_cm", depth);
            Range.SHARE.check("torsionShare", torsionShare);
        }

        /** With no weight and no flange. */
        public BeamSection(double width, double depth, double torsionShare) {
            this(width, depth, torsionShare, false, false);
        }

        @Override
        public boolean isRigid() {
            return false;
        }

        @Override
        public String in(Language language) {
            return language.text("support.section.described", new Size(width, depth));
        }
    }
}
