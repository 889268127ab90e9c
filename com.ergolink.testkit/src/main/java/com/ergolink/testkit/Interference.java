package com.ergolink.testkit;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/**
 * What a bad line does to bytes, as in {@code spoil(random).sometimes(0.05, random).toHost()}. It is given each write of
 * the host, and each frame of the device. Bytes never overtake each other: a late piece holds up those behind it.
 */
@FunctionalInterface
public interface Interference {
    Interference NONE = List::of;

    /** Bytes on their way. */
    @SuppressWarnings("ArrayRecordComponent") // A piece is passed on once, and never compared.
    record Piece(Direction direction, byte[] bytes, Duration delay) {
        public Piece with(byte[] other) {
            return new Piece(direction, other, delay);
        }

        /** In the notation of a {@link Conversation}. */
        public String text() {
            return Notation.show(bytes);
        }
    }

    /** Returns what travels in the piece's place, and leaves its array as it is. */
    List<Piece> apply(Piece piece);

    /** Flips one bit. */
    static Interference spoil(RandomGenerator random) {
        return piece -> {
            byte[] bytes = piece.bytes().clone();
            bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(Byte.SIZE));
            return List.of(piece.with(bytes));
        };
    }

    static Interference drop() {
        return piece -> List.of();
    }

    static Interference dropByte(RandomGenerator random) {
        return piece -> {
            byte[] bytes = piece.bytes();
            int at = random.nextInt(bytes.length);
            return nonEmpty(piece, Arrays.copyOf(bytes, at), Arrays.copyOfRange(bytes, at + 1, bytes.length));
        };
    }

    static Interference twice() {
        return piece -> List.of(piece, piece);
    }

    static Interference doubleByte(RandomGenerator random) {
        return piece -> {
            byte[] bytes = piece.bytes();
            int at = random.nextInt(bytes.length);
            return nonEmpty(piece, Arrays.copyOf(bytes, at + 1), Arrays.copyOfRange(bytes, at, bytes.length));
        };
    }

    /** Puts other bytes in front. */
    static Interference noise(byte[] bytes) {
        return piece -> nonEmpty(piece, bytes, piece.bytes());
    }

    static Interference delay(Duration delay) {
        return piece -> List.of(
                new Piece(piece.direction(), piece.bytes(), piece.delay().plus(delay)));
    }

    /** Cuts it into pieces of at most a size; 1 makes the bytes come one at a time. */
    static Interference chunks(int size) {
        return piece -> cut(piece, left -> size);
    }

    static Interference chunks(RandomGenerator random) {
        return piece -> cut(piece, left -> 1 + random.nextInt(left));
    }

    default Interference when(Predicate<Piece> condition) {
        return piece -> condition.test(piece) ? apply(piece) : List.of(piece);
    }

    default Interference toDevice() {
        return when(piece -> piece.direction() == Direction.TO_DEVICE);
    }

    default Interference toHost() {
        return when(piece -> piece.direction() == Direction.TO_HOST);
    }

    default Interference sometimes(double probability, RandomGenerator random) {
        return when(piece -> random.nextDouble() < probability);
    }

    /** For the first pieces that reach it. Put it innermost: {@code drop().times(1).toHost()} drops one reply. */
    default Interference times(int count) {
        AtomicInteger left = new AtomicInteger(count);
        return when(piece -> left.get() > 0 && left.getAndDecrement() > 0);
    }

    default Interference andThen(Interference next) {
        return piece -> apply(piece).stream()
                .filter(each -> each.bytes().length > 0)
                .flatMap(each -> next.apply(each).stream())
                .toList();
    }

    private static List<Piece> nonEmpty(Piece piece, byte[] first, byte[] second) {
        return Stream.of(first, second)
                .filter(bytes -> bytes.length > 0)
                .map(piece::with)
                .toList();
    }

    private static List<Piece> cut(Piece piece, IntUnaryOperator sizes) {
        List<Piece> pieces = new ArrayList<>();
        byte[] bytes = piece.bytes();
        int from = 0;
        while (from < bytes.length) {
            int left = bytes.length - from;
            int to = from + Math.max(1, Math.min(left, sizes.applyAsInt(left)));
            pieces.add(piece.with(Arrays.copyOfRange(bytes, from, to)));
            from = to;
        }
        return pieces;
    }
}
