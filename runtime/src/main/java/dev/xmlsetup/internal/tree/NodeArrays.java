package dev.xmlsetup.internal.tree;

/**
 * The {@linkplain Columns arrays of a tree}, for a scanner that appends nodes in place and then
 * calls {@link TreeBuilder#nodesWritten}. It must write each node's entry in all of them.
 */
@SuppressWarnings("ArrayRecordComponent") // these are never compared
public record NodeArrays(
    int[] name,
    int[] parent,
    int[] end,
    int[] textStart,
    int[] attStart,
    int[] line,
    int[] column) {}
