package dev.stator.tests.blocks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.stator.tests.support.Bench;
import dev.stator.tests.support.RandomPrograms;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The blocks with a memory, cycle by cycle. A cycle is 1 s, as in the guide's timer tables. */
class StatefulBlocksTest {
    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # The earlier edition's three tables: running, paused, and reset at 4 s.
            Timer(DI1, DI2, 2, 1, 2)     | DI1=1 1 1 1 1 1 1; DI2=0 0 0 0 0 0 0 | 1 1 2 3 3 1 1
            Timer(DI1, DI2, 2, 1, 2)     | DI1=1 1 1 0 0 1 1; DI2=0 0 0 0 0 0 0 | 1 1 2 2 2 3 3
            Timer(DI1, DI2, 2, 1, 2)     | DI1=1 1 1 1 1 1 1; DI2=0 0 0 1 1 0 0 | 1 1 2 1 1 2 3
            Timer(DI1, DI2, 1, 5)        | DI1=1 1 0 0 1 1;   DI2=0 0 0 1 1 1   | 1 2 2 1 1 2
            Timer(DI1, DI2, 0.5, 1, 1)   | DI1=1 1 0 1 1;     DI2=0 0 1 0 0     | 2 3 2 2 3
            Timer(DI1, _, 1, 0.5, 1)     | DI1=1 1 1 1                          | 1 3 1 3
            Timer(DI1, _, 1, Time8: 1.5) | DI1=1 1 1 1                          | 1 8 8 1
            Timer(DI1, _, 0.5, 0.5)      | DI1=1 1 1                            | 1 1 1
            Timer(true, _, AI1, AI1)     | AI1=1 1 0 0                          | 1 2 1 1
            Timer(_, DI1, 1, 1)          | DI1=0 0 0                            | 1 1 1
            T_on(DI1, 2)                 | DI1=0 1 1 1 1 0 1                    | 0 0 0 1 1 0 0
            T_on(DI1, 2)                 | DI1=1 1 0 1 1 1                      | 0 0 0 0 0 1
            T_on(DI1, 1.5)               | DI1=1 1 1                            | 0 0 1
            T_on(DI1, 1.0004)            | DI1=1 1                              | 0 1
            T_on(DI1)                    | DI1=0 1 0                            | 0 1 0
            T_on(DI1, -1)                | DI1=0 1 0                            | 0 1 0
            T_on(_, AI1)                 | AI1=0 0                              | 0 0
            T_on(true, AI1)              | AI1=9 9 2 9                          | 0 0 1 1
            T_off(DI1, 2)                | DI1=0 1 0 0 0 0                      | 0 1 1 1 0 0
            T_off(DI1, 2)                | DI1=1 0 1 0 0 0                      | 1 1 1 1 1 0
            T_off(DI1)                   | DI1=0 1 0                            | 0 1 0
            T_off(_, AI1)                | AI1=5 5                              | 0 0
            T_off(DI1, AI1)              | DI1=1 0 0 0; AI1=9 9 1 9             | 1 1 0 0
            """)
    void timers(String block, String inputs, String expected) {
        assertTrace(block, inputs, expected);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # Every row of the SR table, with the reset from both earlier outputs.
            SR(DI1, DI2)               | DI1=0 1 0 1 1 0 1 1 0; DI2=0 0 0 0 1 1 1 0 1 | 0 1 1 1 0 0 0 1 0
            SR(DI1)                    | DI1=0 1 0                | 0 1 1
            SR(_, DI1)                 | DI1=0 1 0                | 0 0 0
            TriggerUp(DI1)             | DI1=1 1 0 1 0            | 1 0 0 1 0
            TriggerUp()                | DI1=0 0                  | 0 0
            TriggerDown(DI1)           | DI1=0 1 0 0 1            | 0 0 1 0 0
            TriggerDown()              | DI1=0 0                  | 0 0
            GreaterThan(AI1, 10, 2)    | AI1=10 11 9 8 7.5 9 10   | 0 1 1 1 0 0 0
            GreaterThan(AI1, 10)       | AI1=11 10 9.5 10         | 1 1 0 0
            LessThan(AI1, 10, 2)       | AI1=10 9 11 12 12.5 11   | 0 1 1 1 0 0
            LessThan(AI1, 10)          | AI1=9 10 10.5 10         | 1 1 0 0
            """)
    void latches(String block, String inputs, String expected) {
        assertTrace(block, inputs, expected);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            # The coefficient is 1 / (1 + 3).
            Filter(AI1, 3)                        | AI1=64 64 64 0        | 16 28 37 27.75
            Filter(AI1, 1)                        | AI1=8 8               | 4 6
            Filter(AI1, 0.99)                     | AI1=8 3               | 8 3
            Filter(AI1, -5)                       | AI1=8 3               | 8 3
            Filter(AI1)                           | AI1=8 3               | 8 3
            Filter(_, AI1)                        | AI1=3 3               | 0 0
            # P is 2 × 4 = 8, and I grows by 8 × 1 / 4 = 2.
            PI(10, AI1, 2, 4)                     | AI1=6 6 6 10          | 10 12 14 6
            PI(10, AI1, 2)                        | AI1=6 6 11            | 8 8 -2
            PI(10, 6, 2, AI1)                     | AI1=4 4 0 -1 4        | 10 12 8 8 10
            # At the limit I stays 11 - 8 = 3, so P = -2 brings the output down at once.
            PI(10, AI1, 2, 4, Max: 11)            | AI1=6 6 6 6 11        | 10 11 11 11 0.5
            PI(10, AI1, 2, 4, Min: -11)           | AI1=14 14 14 9        | -10 -11 -11 -0.5
            PI(10, AI1, 2, Max: 5)                | AI1=6 9               | 5 2
            PI(10, AI1, 2, Max: 1, Min: 9)        | AI1=6 10              | 1 9
            PI(10, 6, 2, 4, DI1, 50)              | DI1=1 1 0 0           | 50 50 52 54
            PI(10, 6, 2, _, DI1, 50)              | DI1=1 0               | 50 8
            PI(10, 6, 2, 4, DI1, 50, 20)          | DI1=1 0               | 20 20
            PI(10, 6, 2, 4, DI1)                  | DI1=0 1 0             | 10 0 2
            PI(10, 6, 2, 4, DI1, Min: 5)          | DI1=1                 | 0
            PI(_, 6, 2, 4, DI1, 50)               | DI1=0 1               | 0 0
            PI(10, _, 2, 4, DI1, 50)              | DI1=0 1               | 0 0
            PI(10, 6, _, 4, DI1, 50)              | DI1=0 1               | 0 0
            Ramp(AI1, 4, 3)                       | AI1=10 10 10 2 2 2    | 4 8 10 7 4 2
            Ramp(AI1, _, 3)                       | AI1=10 0 0            | 10 7 4
            Ramp(AI1, 4)                          | AI1=10 10 -9          | 4 8 -9
            Ramp(AI1)                             | AI1=max -max max      | max -max max
            Ramp(AI1, -4, 0)                      | AI1=10 -10            | 0 0
            Ramp(10, 4, 3, DI1, 20)               | DI1=0 1 0 0           | 4 20 17 14
            Ramp(10, 4, 3, DI1)                   | DI1=0 1 0             | 4 0 4
            Ramp(AI1, 4, 3, Max: 5, Min: 1)       | AI1=10 10 10 -9 -9    | 4 5 5 2 1
            Ramp(AI1, Max: 1, Min: 9)             | AI1=5 0               | 1 9
            Ramp(_, 4, 3, DI1, 20, 9, 5)          | DI1=0 1               | 0 0
            """)
    void control(String block, String inputs, String expected) {
        assertTrace(block, inputs, expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"10", "333", "1000", "9999"})
    void theLongestDelayRunsOutInTheRightCycle(int cycle) {
        long due = (2_097_152_000L + cycle - 1) / cycle;
        Bench bench = Bench.ofBlock("T_on(true, AI1)", cycle + " ms").set("AI1", 3e6);
        bench.simulation().prepareFor(due);

        assertEquals(0, bench.cycles(due).get("x"));
        assertEquals(1, bench.cycles(1).get("x"));
    }

    @Test
    void delaysNeverDrift() {
        var random = new Random(2);
        for (int round = 0; round < 40; round++) {
            int cycle = 1000 + random.nextInt(9000);
            long seconds = 1 + random.nextInt(round % 2 == 0 ? 2_097_152 : 1000);
            long due = (seconds * 1000 + cycle - 1) / cycle;
            Bench bench = Bench.acs880(
                    "cycle " + cycle
                            + " ms base { low = NOT(DI1) on = T_on(low, AI1) off = T_off(DI1, AI1) step = Timer(low, _, AI1, AI1) }");
            bench.set("AI1", Math.max(seconds, 10))
                    .set("DI1", 1)
                    .cycles(1)
                    .set("DI1", 0)
                    .cycles(seconds < 10 ? (10_000 + cycle - 1) / cycle : due);

            assertEquals(
                    List.of(0.0, 1.0, 1.0),
                    Stream.of("on", "off", "step").map(bench::get).toList());
            bench.cycles(1);
            assertEquals(
                    List.of(1.0, 0.0, 2.0),
                    Stream.of("on", "off", "step").map(bench::get).toList());
        }
    }

    @Test
    void noFiniteInputGivesNanOrInfinity() {
        var programs = new RandomPrograms(new Random(1));
        for (int round = 0; round < 60; round++) {
            String text = programs.program(40, 0);
            var bench = new Bench(text);
            for (int cycle = 0; cycle < 60; cycle++) {
                programs.shake(bench);
                bench.cycles(1);
                for (int block = 0; block < 40; block++) {
                    double value = bench.get("b" + block);
                    assertTrue(
                            value == 0
                                    || (float) value == value
                                            && Math.abs(value) >= Float.MIN_NORMAL
                                            && Math.abs(value) <= Float.MAX_VALUE,
                            () -> value + " in\n" + text);
                }
            }
        }
    }

    private static void assertTrace(String block, String inputs, String expected) {
        assertArrayEquals(Bench.numbers(expected), Bench.ofBlock(block, "1 s").trace("x", inputs));
    }
}
