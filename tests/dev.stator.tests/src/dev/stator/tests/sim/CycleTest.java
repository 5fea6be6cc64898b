package dev.stator.tests.sim;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.stator.tests.support.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The order of things within a cycle, and states. */
class CycleTest {
    private static final String TWO_WAYS_OUT = """
            state A { first = OR(DI1) second = OR(DI2) SpeedRef1 <- 10 goto C when second goto B when first }
            state B { on = OR(true) SpeedRef1 <- 20 goto C when on }
            state C { }
            """;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            base { a = Add(AI1) b = Add(a) }                                   | b            | AI1=1 2 3 | 1 2 3
            base { b = Add(a) a = Add(AI1) }                                   | b            | AI1=1 2 3 | 0 1 2
            base { b = OR(a) a = NOT(DI1) }                                    | b            | DI1=1 1   | 1 0
            base { n = Add(AI1, 0, n) }                                        | n            | AI1=1 1 1 | 1 2 3
            base { n = SwitchValue(DI1, n, DI2, 0, Default: AI1) }             | n            | DI1=0 1; AI1=4 5 | 4 4
            base { DataStorage1 <- AI1 a = Add(DataStorage1) }                 | a            | AI1=1 2 3 | 0 1 2
            base { DataStorage1 <- AI1 } state S { a = Add(DataStorage1) }     | a            | AI1=1 2 3 | 0 1 2
            base { DataStorage1 <- AI1 DataStorage2 <- DataStorage1 }          | P47.02       | AI1=1 2 3 | 0 1 2
            state S { a = Add(b) } base { b = Add(AI1) }                       | S.a          | AI1=1 2 3 | 1 2 3
            base { RO2 <- P10.02.3 }                                           | P10.21       | DI4=0 1   | 0 2
            base { RO1 <- DI3 }                                                | RO1          | P10.02=4 3 | 1 0
            base { RO1 <- P47.01.2 }                                           | RO1          | DataStorage1=4 3 | 1 0
            base { P47.01 <- DI1 }                                             | DataStorage1 | DI1=1 0   | 1 0
            base { P23.12 <- AI1 }                                             | P23.12       | AI1=-1 5000 | 0 1800
            base { a = Add(P98.76) P98.76 <- AI1 }                             | a            | AI1=7 8   | 0 7
            param P23.12 = 2.5 base { a = Add(P23.12) }                        | a            | AI1=0     | 2.5
            param P46.01 = 3000 base { SpeedRef1 <- 10 % }                     | SpeedRef1    | AI1=0     | 300
            const t = 2 min base { AccelerationTime1 <- t a = Add(-n) } const n = 0xFF | P23.12 | AI1=0   | 120
            const n = 0xFF base { a = Add(-n) }                                | a            | AI1=0     | -255
            base { tripped = NOT(Tripped) RO1 <- tripped }                     | RO1          | AI1=0     | 1
            base { RO1 = NOT(DI1) RO1 <- RO1 }                                 | P10.21.0     | DI1=0 1   | 1 0
            base { a = Add(AI2) } plant { input d = 4 p = Add(d, d) AI2 <- p } | a            | d=1 2     | 2 4
            """)
    void values(String body, String watched, String inputs, String expected) {
        assertArrayEquals(Bench.numbers(expected), Bench.acs880(body).trace(watched, inputs));
    }

    @Test
    void theLowestBlockWinsAndOnlyOneTransitionIsTakenInACycle() {
        assertArrayEquals(
                Bench.numbers("0 0 1 2"), Bench.acs880(TWO_WAYS_OUT).trace("state", "DI1=0 1 1 1; DI2=0 1 1 1"));
        assertArrayEquals(Bench.numbers("0 2"), Bench.acs880(TWO_WAYS_OUT).trace("state", "DI2=1 1"));
    }

    @Test
    void anOutputKeepsItsValueWhileNoStateWritesIt() {
        assertArrayEquals(
                Bench.numbers("10 20 20 20"), Bench.acs880(TWO_WAYS_OUT).trace("SpeedRef1", "DI1=1 1 1 1"));
    }

    @Test
    void enteringAStateStartsItsBlocksAfreshEvenFromItself() {
        Bench bench = Bench.acs880("state A { n = Add(n, 1) again = OR(DI1) goto A when again }");

        assertArrayEquals(Bench.numbers("1 2 3 1 2"), bench.trace("A.n", "DI1=0 0 1 0 0"));
    }

    @Test
    void anUnwrittenEventDoesNotTrip() {
        Bench bench = Bench.acs880("state A { go = OR(DI1) goto B when go } state B { ExternalEvent1 <- false }");

        assertArrayEquals(Bench.numbers("1 1 0"), bench.trace("ExternalEvent1", "DI1=0 1 1"));
    }

    @Test
    void aParameterIsWrittenOnlyWhenTheProgramsValueChanges() {
        Bench bench = Bench.acs880("state A { go = OR(DI1) P47.01 <- 5 goto B when go } state B { P47.01 <- AI1 }")
                .set("AI1", 5);
        assertEquals(5, bench.cycles(1).get("P47.01"));

        assertEquals(9, bench.set("P47.01", 9).set("DI1", 1).cycles(3).get("P47.01"));
        assertEquals(6, bench.set("AI1", 6).cycles(1).get("P47.01"));
    }

    @Test
    void aNamedOutputIsWrittenInEveryCycle() {
        assertEquals(
                5,
                Bench.acs880("base { DataStorage1 <- 5 }")
                        .cycles(1)
                        .set("DataStorage1", 9)
                        .cycles(1)
                        .get("P47.01"));
    }

    @Test
    void aSetValueOverridesThePlantUntilItIsReleased() {
        Bench bench = Bench.acs880("base { a = Add(AI2) } plant { AI2 <- 3 }");

        assertEquals(8, bench.set("AI2", 8).cycles(2).get("a"));
        assertEquals(3, bench.release("AI2").cycles(1).get("a"));
    }
}
