package headroom.store.sqlite;

import headroom.message.UserException;
import java.util.List;
import java.util.function.Consumer;

/**
 * The versions of the study file. New tables and columns of the schema need no new version.
 *
 * @param migrations the first takes a file from version 1 to 2, and so on
 */
record FileFormat(List<Consumer<Database>> migrations) {
    static final FileFormat CURRENT = new FileFormat(List.of());

    /** "HDRM", in the header of every study file. */
    private static final int APPLICATION_ID = 0x4844524D;

    int version() {
        return migrations.size() + 1;
    }

    void stamp(Database database) {
        database.execute("PRAGMA application_id = " + APPLICATION_ID);
        database.execute("PRAGMA user_version = " + version());
    }

    /** @throws UserException unless it is a sound study file of this version or an earlier one */
    int versionOf(Database database) {
        long found = database.number("PRAGMA user_version");
        if (database.number("PRAGMA application_id") != APPLICATION_ID || found < 1) {
            throw new UserException("store.notAStudy", database.name());
        }
        if (found > version()) {
            throw new UserException("store.newer", database.name(), found, version());
        }
        if (!database.query("PRAGMA quick_check(1)", row -> row.getString(1)).equals(List.of("ok"))) {
            throw new UserException("store.damaged", database.name());
        }
        return (int) found;
    }

    void migrate(Database database, int from) {
        database.write(() -> {
            migrations.subList(from - 1, migrations.size()).forEach(step -> step.accept(database));
            stamp(database);
        });
    }
}
