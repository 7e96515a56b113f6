/**
 * Build a {@link pek.api.Program}, load it into a {@link pek.api.Machine}, and run or step it.
 *
 * <p>Later versions may add classes, methods, default methods and enum constants. No method takes
 * or returns null.
 */
package pek.api;
