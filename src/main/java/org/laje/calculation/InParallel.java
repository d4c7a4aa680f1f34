package org.laje.calculation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Runs slow, independent jobs on several cores. Unlike a parallel stream, it stops them when the caller is interrupted. */
final class InParallel {
    /** Each job holds a factorisation of its own while it runs. */
    private static final int MOST_THREADS = 4;

    private InParallel() {}

    /** The results in order. A job's exception is thrown as it is. */
    static <T, R> List<R> map(List<T> items, Function<T, R> job) {
        ExecutorService pool = Executors.newFixedThreadPool(
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()), work -> {
                    Thread thread = new Thread(work, "laje-case");
                    thread.setDaemon(true);
                    return thread;
                });
        try {
            List<Future<R>> running = items.stream()
                    .<Callable<R>>map(item -> () -> job.apply(item))
                    .map(pool::submit)
                    .toList();
            List<R> results = new ArrayList<>();
            for (Future<R> future : running) {
                results.add(future.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
