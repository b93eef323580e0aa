/**
 * One shape for every HTTP error, and strict reading of JSON.
 */
@NullMarked
package dev.beanwright.infra.web;

import org.jspecify.annotations.NullMarked;
