package dev.phasic.algorithms;

/**
 * The counts of a state search when it has found all the states of one depth.
 *
 * @param depth the level's distance from the starts, which have depth 0
 * @param states how many states have that depth
 * @param totalStates how many have that depth or less
 * @param transitions how many successors the states of all lower depths produced, repeats included
 */
public record SearchLevel(int depth, int states, int totalStates, long transitions) {}
