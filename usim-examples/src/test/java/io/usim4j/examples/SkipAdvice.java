package io.usim4j.examples;

import io.usim4j.testsupport.Prerequisites;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;

/** This module is built last, so its tests end by saying what the whole build's skipped tests need. */
public final class SkipAdvice implements TestExecutionListener {
    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        Prerequisites.advice().forEach(System.out::println);
    }
}
