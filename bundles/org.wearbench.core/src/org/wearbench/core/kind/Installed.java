package org.wearbench.core.kind;

/**
 * A kind, with its name and the plug-in that contributes it.
 *
 * @param <K> the kind's interface
 */
public record Installed<K extends Kind>(String name, String plugin, String version, K kind) {}
