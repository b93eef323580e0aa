package dev.beanwright.wiring.injection;

import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;

import dev.beanwright.wiring.Reason;

/**
 * What the rules of resolution give for one point.
 *
 * @param winners the beans that they pick
 * @param reason the rule that decides
 * @param contenders every bean of the type, the eligible ones first
 * @param lostBecause the cause for any contender that is no winner
 */
record Decision(List<String> winners, Reason reason, Collection<String> contenders, UnaryOperator<String> lostBecause) {
}
