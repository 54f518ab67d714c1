package org.quadrat.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * Clients that accept gzip and ask for the next page as soon as they have the last, each from an address of its own.
 * They use the JDK's connections, not RestAssured, which would add some milliseconds of its own to every figure.
 */
final class Clients {

    /** The status of a request that got no answer. */
    static final int NO_ANSWER = 0;

    private static final int PATIENCE_MILLIS = 120_000;

    record Answer(int status, double millis) {}

    /** Quickest first. */
    record Answers(List<Answer> all) {

        double percentile(int percent) {
            return all.get((int) Math.ceil(all.size() * percent / 100.0) - 1).millis();
        }

        long count(IntPredicate status) {
            return all.stream().filter(answer -> status.test(answer.status())).count();
        }
    }

    private final Installation site;
    private final Random seeds = new Random(1);

    Clients(Installation site) {
        this.site = site;
        System.setProperty("http.maxConnections", "100");
    }

    Answers run(int clients, Duration length, Function<Random, String> addresses) throws InterruptedException {
        long end = System.nanoTime() + length.toNanos();
        List<Answer> answers = Collections.synchronizedList(new ArrayList<>());
        List<Thread> threads = new ArrayList<>();
        for (int number = 0; number < clients; number++) {
            int client = number;
            Random random = new Random(seeds.nextLong());
            threads.add(new Thread(() -> {
                do {
                    answers.add(ask(client, addresses.apply(random)));
                } while (System.nanoTime() < end);
            }));
        }
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        return new Answers(
                answers.stream().sorted(Comparator.comparing(Answer::millis)).toList());
    }

    Answer ask(int client, String path) {
        long start = System.nanoTime();
        int status;
        try {
            HttpURLConnection request = open(client, path);
            status = request.getResponseCode();
            try (InputStream body = status < 400 ? request.getInputStream() : request.getErrorStream()) {
                body.transferTo(OutputStream.nullOutputStream());
            }
        } catch (IOException failure) {
            status = NO_ANSWER;
        }
        return new Answer(status, (System.nanoTime() - start) / 1e6);
    }

    HttpURLConnection open(int client, String path) throws IOException {
        var request = (HttpURLConnection) URI.create(site.url(path)).toURL().openConnection(Proxy.NO_PROXY);
        request.setReadTimeout(PATIENCE_MILLIS);
        request.setRequestProperty("Accept", "*/*");
        request.setRequestProperty("Accept-Encoding", "gzip");
        request.setRequestProperty("X-Forwarded-For", "192.0.2." + (client + 1));
        return request;
    }
}
