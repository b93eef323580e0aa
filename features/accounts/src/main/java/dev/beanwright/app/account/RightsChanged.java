package dev.beanwright.app.account;

/**
 * Published when tokens that are out have ended, or stand for another role.
 */
record RightsChanged() {

}
