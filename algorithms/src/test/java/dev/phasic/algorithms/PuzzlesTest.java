package dev.phasic.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.hashtable.KeyStrategy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Puzzles whose numbers of positions and longest solutions are known. */
class PuzzlesTest {
    /** The corners that each of three faces of a 2×2×2 cube carries round. Corner 7 is on none of them. */
    private static final int[][] FACES = {{0, 1, 2, 3}, {0, 3, 6, 4}, {1, 0, 4, 5}};

    /** Two bits give each disc's peg, the smallest disc first. */
    private static void moveDisc(int discs, long state, LongConsumer next) {
        int covered = 0;
        for (int disc = 0; disc < discs; disc++) {
            int from = (int) (state >>> (2 * disc)) & 3;
            for (int to = 0; to < 4 && (covered & (1 << from)) == 0; to++) {
                if (to != from && (covered & (1 << to)) == 0) {
                    next.accept(state ^ ((long) (from ^ to) << (2 * disc)));
                }
            }
            covered |= 1 << from;
        }
    }

    @Test
    void hanoiOnFourPegsTakesTheFrameStewartNumbers() {
        assertThat(IntStream.rangeClosed(1, 8).map(discs -> {
                    LongExploration found = LongStateSpace.of((state, next) -> moveDisc(discs, state, next))
                            .until(state -> state == (1L << (2 * discs)) - 1)
                            .explore(0);
                    return found.pathTo(found.goal()).length - 1;
                }))
                .containsExactly(1, 3, 5, 9, 13, 17, 25, 33);
    }

    private record Board(List<Integer> tiles) {}

    @Test
    void theEightPuzzleHas181440PositionsAndIs31MovesDeep() {
        Exploration<Board> found = StateSpace.of(KeyStrategy.of(Board.class), (board, next) -> {
                    int gap = board.tiles.indexOf(0);
                    for (int other = 0; other < 9; other++) {
                        if (Math.abs(gap / 3 - other / 3) + Math.abs(gap % 3 - other % 3) == 1) {
                            List<Integer> tiles = new ArrayList<>(board.tiles);
                            Collections.swap(tiles, gap, other);
                            next.accept(new Board(tiles));
                        }
                    }
                })
                .explore(new Board(List.of(1, 2, 3, 4, 5, 6, 7, 8, 0)));
        assertThat(found.size()).isEqualTo(181_440);
        assertThat(found.depth(found.size() - 1)).isEqualTo(31);
    }

    /** A byte for each place holds its corner, times four, and that corner's twist. Only the top face twists none. */
    private static long turn(long cube, int face) {
        long turned = cube;
        for (int i = 0; i < 4; i++) {
            long corner = (cube >>> (8 * FACES[face][i])) & 0xff;
            long twist = ((corner & 3) + (face == 0 ? 0 : 1 + i % 2)) % 3;
            int to = 8 * FACES[face][(i + 1) % 4];
            turned = (turned & ~(0xffL << to)) | (((corner & ~3) | twist) << to);
        }
        return turned;
    }

    @Test
    void thePocketCubeHas3674160PositionsAndIs11HalfTurnMovesDeep() {
        List<Integer> counts = new ArrayList<>();
        LongExploration found = LongStateSpace.of((cube, next) -> {
                    for (int face = 0; face < FACES.length; face++) {
                        long turned = cube;
                        for (int quarters = 1; quarters <= 3; quarters++) {
                            turned = turn(turned, face);
                            next.accept(turned);
                        }
                    }
                })
                .onLevel(level -> counts.add(level.states()))
                .explore(0x1c_18_14_10_0c_08_04_00L);
        assertThat(found.size()).isEqualTo(3_674_160);
        assertThat(counts).hasSize(12).startsWith(1, 9, 54, 321).endsWith(2644);
    }
}
