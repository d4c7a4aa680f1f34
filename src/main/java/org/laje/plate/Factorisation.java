package org.laje.plate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * The Cholesky factors of a mesh's stiffness, by nested dissection: the grid is halved again and again, and each block
 * eliminates the unknowns inside it. For a single cell that is static condensation.
 */
final class Factorisation {
    private static final int ABSENT = -1;

    private final Mesh mesh;
    private final Stiffness stiffness;
    private final boolean[] fixed;
    private final int[] places;
    private final List<Front> fronts = new ArrayList<>();

    /** The cells i0 to i1 - 1 by j0 to j1 - 1. */
    private record Block(int i0, int i1, int j0, int j1) {}

    Factorisation(Mesh mesh, Stiffness stiffness, boolean[] fixed) {
        this.mesh = mesh;
        this.stiffness = stiffness;
        this.fixed = fixed;
        this.places = new int[mesh.unknownCount()];
        Arrays.fill(places, ABSENT);
        eliminate(new Block(0, mesh.x.intervalCount(), 0, mesh.y.intervalCount()));
    }

    /** The displacements under these forces; fixed unknowns come out as zero. */
    double[] solve(double[] forces) {
        double[] vector = forces.clone();
        for (int i = 0; i < vector.length; i++) {
            vector[i] = fixed[i] ? 0 : vector[i];
        }
        for (Front front : fronts) {
            front.forward(vector);
        }
        for (int i = fronts.size() - 1; i >= 0; i--) {
            fronts.get(i).backward(vector);
        }
        return vector;
    }

    private Front eliminate(Block block) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        int wide = block.i1 - block.i0;
        int tall = block.j1 - block.j0;
        Front front;
        if (wide == 1 && tall == 1) {
            front = cellFront(block);
        } else if (wide >= tall) {
            int cut = block.i0 + wide / 2;
            front = merge(
                    block,
                    eliminate(new Block(block.i0, cut, block.j0, block.j1)),
                    eliminate(new Block(cut, block.i1, block.j0, block.j1)));
        } else {
            int cut = block.j0 + tall / 2;
            front = merge(
                    block,
                    eliminate(new Block(block.i0, block.i1, block.j0, cut)),
                    eliminate(new Block(block.i0, block.i1, cut, block.j1)));
        }
        fronts.add(front);
        return front;
    }

    private Front cellFront(Block block) {
        Mesh.Cell cell = new Mesh.Cell(block.i0, block.j0);
        if (!mesh.isActive(cell)) {
            return new Front(new int[0], 0, new double[0][]);
        }
        Interval x = mesh.x.interval(cell.i());
        Interval y = mesh.y.interval(cell.j());
        int[] unknowns = new int[x.count() * y.count()];
        int count = 0;
        // Bubbles come first and high ones before low ones: they touch the fewest others, so the factor stays sparse.
        for (int pass = 0; pass < 2; pass++) {
            for (int a = x.degree; a >= 0; a--) {
                for (int b = y.degree; b >= 0; b--) {
                    boolean bubble = a > 1 && b > 1 && a < x.degree - 1 && b < y.degree - 1;
                    int unknown = mesh.unknown(x.first + a, y.first + b);
                    if (bubble == (pass == 0) && !fixed[unknown]) {
                        unknowns[count++] = unknown;
                    }
                }
            }
        }
        return front(block, Arrays.copyOf(unknowns, count), matrix -> {
            int[][] local = new int[x.count()][];
            for (int a = 0; a < local.length; a++) {
                int start = mesh.unknown(x.first + a, y.first);
                local[a] = Arrays.copyOfRange(places, start, start + y.count());
            }
            stiffness.assemble(cell, local, matrix);
        });
    }

    private Front merge(Block block, Front one, Front other) {
        int[] first = one.remaining();
        int[] second = other.remaining();
        int[] all = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, all, first.length, second.length);
        Arrays.sort(all);
        int count = 0;
        for (int i = 0; i < all.length; i++) {
            if (i == 0 || all[i] != all[i - 1]) {
                all[count++] = all[i];
            }
        }
        return front(block, Arrays.copyOf(all, count), matrix -> {
            one.passUp(places, matrix);
            other.passUp(places, matrix);
        });
    }

    /** Puts the unknowns that only this block touches first, has the matrix filled, and eliminates them. */
    private Front front(Block block, int[] unknowns, Consumer<double[][]> fill) {
        int stride = mesh.y.unknownCount();
        int[] ordered = new int[unknowns.length];
        int[] shared = new int[unknowns.length];
        int inside = 0;
        int outside = 0;
        for (int unknown : unknowns) {
            if (isInside(mesh.x, unknown / stride, block.i0, block.i1)
                    && isInside(mesh.y, unknown % stride, block.j0, block.j1)) {
                ordered[inside++] = unknown;
            } else {
                shared[outside++] = unknown;
            }
        }
        System.arraycopy(shared, 0, ordered, inside, outside);
        double[][] matrix = new double[ordered.length][];
        for (int i = 0; i < ordered.length; i++) {
            places[ordered[i]] = i;
            matrix[i] = new double[ordered.length];
        }
        fill.accept(matrix);
        return new Front(ordered, inside, matrix);
    }

    private static boolean isInside(GridAxis axis, int unknown, int from, int to) {
        return (from == 0 || unknown > axis.valueUnknown(from) + 1)
                && (to == axis.intervalCount() || unknown < axis.valueUnknown(to));
    }
}
