/**
 * Takes the name of fastutil-core, which Phasic requires, and passes on the full fastutil. The two have the same
 * packages, so no application can have both.
 */
module it.unimi.dsi.fastutil.core {
    requires transitive it.unimi.dsi.fastutil;
}
