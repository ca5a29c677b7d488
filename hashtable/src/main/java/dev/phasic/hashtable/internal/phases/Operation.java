package dev.phasic.hashtable.internal.phases;

/** The operations of a table, each with its phase and the name that users know it by. */
public enum Operation {
    INSERT("insert", Phase.INSERT),
    INSERT_ALL("insertAll", Phase.INSERT),
    INSERT_FROM("insertFrom", Phase.INSERT),
    NUMBER_ALL("numberAll", Phase.INSERT),
    DELETE("delete", Phase.DELETE),
    DELETE_ALL("deleteAll", Phase.DELETE),
    DELETE_FROM("deleteFrom", Phase.DELETE),
    CLEAR("clear", Phase.DELETE),
    CONTAINS("contains", Phase.READ),
    CONTAINS_KEY("containsKey", Phase.READ),
    CONTAINS_EACH("containsEach", Phase.READ),
    GET("get", Phase.READ),
    GET_EACH("getEach", Phase.READ),
    GET_OR_DEFAULT("getOrDefault", Phase.READ),
    NUMBER_OF("numberOf", Phase.READ),
    KEY("key", Phase.READ),
    SIZE("size", Phase.READ),
    ELEMENTS("elements", Phase.READ),
    KEYS("keys", Phase.READ),
    VALUES("values", Phase.READ),
    ENTRIES("iteration", Phase.READ);

    final String label;
    final Phase phase;

    enum Phase {
        INSERT,
        DELETE,
        READ
    }

    Operation(String label, Phase phase) {
        this.label = label;
        this.phase = phase;
    }
}
