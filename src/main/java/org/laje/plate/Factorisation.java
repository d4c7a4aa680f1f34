package org.laje.plate;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/**
 * The Cholesky factors of a mesh's stiffness, by nested dissection: the grid is halved again and again, and each block
 * eliminates the unknowns inside it. For a single cell that is static condensation.
 *
 * <p>Unknowns are ranked on the way down, each cut before the halves that it parts, and eliminated from the last rank to
 * the first. So a block's own unknowns are those ranked since it was entered, and they end its sorted list.
 */
final class Factorisation {
    private static final int UNRANKED = -1;

    private final Mesh mesh;
    private final Stiffness stiffness;
    private final boolean[] fixed;
    private final int[] ranks;
    private final Map<Likeness, double[][]> condensed = new HashMap<>();
    private final List<Front> fronts = new ArrayList<>();
    private int ranked;

    /** The cells i0 to i1 - 1 by j0 to j1 - 1. */
    private record Block(int i0, int i1, int j0, int j1) {}

    /** What the matrix of a cell with no spring or beam depends on. Graded grids repeat a few sizes, so many cells are alike. */
    private record Likeness(long width, long height, int degreeX, int shared, IntBuffer places) {}

    Factorisation(Mesh mesh, Stiffness stiffness, boolean[] fixed) {
        this.mesh = mesh;
        this.stiffness = stiffness;
        this.fixed = fixed;
        this.ranks = new int[mesh.unknownCount()];

        Arrays.fill(ranks, UNRANKED);
        eliminate(new Block(0, mesh.x.intervalCount(), 0, mesh.y.intervalCount()));
        condensed.clear();
    }

    /** The displacements under these forces; fixed unknowns come out as zero. */
    double[] solve(double[] forces) {
        double[] byRank = new double[ranked];
        for (int i = 0; i < ranks.length; i++) {
            if (ranks[i] != UNRANKED) {
                byRank[ranks[i]] = forces[i];
            }
        }
        for (Front front : fronts) {
            front.forward(byRank);
        }
        for (int i = fronts.size() - 1; i >= 0; i--) {
            fronts.get(i).backward(byRank);
        }
        double[] displacements = new double[ranks.length];
        for (int i = 0; i < ranks.length; i++) {
            if (ranks[i] != UNRANKED) {
                displacements[i] = byRank[ranks[i]];
            }
        }
        return displacements;
    }

    private Remainder eliminate(Block block) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        int firstOwn = ranked;
        int wide = block.i1 - block.i0;
        int tall = block.j1 - block.j0;
        if (wide == 1 && tall == 1) {
            Mesh.Cell cell = new Mesh.Cell(block.i0, block.j0);
            return mesh.isActive(cell) ? condense(cell) : Remainder.NONE;
        }
        Block low;
        Block high;
        if (wide >= tall) {
            low = new Block(block.i0, block.i0 + wide / 2, block.j0, block.j1);
            high = new Block(low.i1, block.i1, block.j0, block.j1);
        } else {
            low = new Block(block.i0, block.i1, block.j0, block.j0 + tall / 2);
            high = new Block(block.i0, block.i1, low.j1, block.j1);
        }
        // The cut is what the two halves have in common.
        rankLines(high.i0, low.i1, high.j0, low.j1);
        return eliminate(low).plus(eliminate(high)).eliminate(firstOwn, fronts);
    }

    private Remainder condense(Mesh.Cell cell) {
        int firstOwn = ranked;
        rankCell(cell.i(), cell.j());
        Interval x = mesh.x.interval(cell.i());
        Interval y = mesh.y.interval(cell.j());
        int[] places = new int[x.count() * y.count()];
        int shared = 0;
        for (int a = 0; a < x.count(); a++) {
            System.arraycopy(ranks, mesh.unknown(x.first + a, y.first), places, a * y.count(), y.count());
        }
        for (int rank : places) {
            shared += rank != UNRANKED && rank < firstOwn ? 1 : 0;
        }
        // Each rank gives way to its row. Shared unknowns keep the cell's own order, so that like cells match.
        int[] unknowns = new int[shared + ranked - firstOwn];
        for (int k = 0, next = 0; k < places.length; k++) {
            int rank = places[k];
            if (rank != UNRANKED) {
                places[k] = rank < firstOwn ? next++ : shared + rank - firstOwn;
                unknowns[places[k]] = rank;
            }
        }
        double[][] rows = stiffness.hasSupports(cell)
                ? factorise(cell, places, unknowns.length, shared)
                : factoriseOnce(cell, places, unknowns.length, shared);
        fronts.add(new Front(unknowns, shared, rows));
        return Remainder.sorting(unknowns, shared, rows);
    }

    private double[][] factoriseOnce(Mesh.Cell cell, int[] places, int size, int shared) {
        Interval x = mesh.x.interval(cell.i());
        Likeness likeness =
                new Likeness(rounded(x), rounded(mesh.y.interval(cell.j())), x.degree, shared, IntBuffer.wrap(places));
        return condensed.computeIfAbsent(likeness, key -> factorise(cell, places, size, shared));
    }

    private double[][] factorise(Mesh.Cell cell, int[] places, int size, int shared) {
        double[][] rows = Cholesky.triangle(size);
        stiffness.assemble(cell, places, rows);
        Cholesky.eliminateSparse(rows, shared);
        return rows;
    }

    /** The length to twelve digits, since equal cells differ by round-off. */
    private static long rounded(Interval interval) {
        return (Double.doubleToLongBits(interval.length()) + (1 << 11)) >> 12;
    }

    /** The bubbles come last, and the high ones last of all: they touch the fewest others, so the factor stays sparse. */
    private void rankCell(int i, int j) {
        rankLines(i, i, j, j + 1);
        rankLines(i + 1, i + 1, j, j + 1);
        rankLines(i, i + 1, j, j);
        rankLines(i, i + 1, j + 1, j + 1);
        rankLines(i, i + 1, j, j + 1);
    }

    /** Ranks the free unknowns that have no rank yet, on and between the grid lines i0 to i1 and j0 to j1. */
    private void rankLines(int i0, int i1, int j0, int j1) {
        int lastX = mesh.x.valueUnknown(i1) + 1;
        int firstY = mesh.y.valueUnknown(j0);
        int lastY = mesh.y.valueUnknown(j1) + 1;
        for (int a = mesh.x.valueUnknown(i0); a <= lastX; a++) {
            for (int unknown = mesh.unknown(a, firstY); unknown <= mesh.unknown(a, lastY); unknown++) {
                if (ranks[unknown] == UNRANKED && !fixed[unknown]) {
                    ranks[unknown] = ranked++;
                }
            }
        }
    }
}
