package org.quadrat.testing;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import org.postgresql.Driver;

/**
 * A provisioned database with no tables yet, which closing drops.
 *
 * @param settings the environment with which the application runs against it
 */
public record FreshDatabase(String name, Map<String, String> settings) implements AutoCloseable {

    public static FreshDatabase create() {
        TestHome.running();
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        return new FreshDatabase(name, TestHome.run("create", name));
    }

    /** Connects as the owner of the tables. */
    public Connection asOwner() throws SQLException {
        return connect(settings.get("QUADRAT_DB_OWNER"), "QUADRAT_DB_OWNER_PASSWORD");
    }

    /** Connects as the application does, with no viewer set. */
    public Connection asApplication() throws SQLException {
        return connect("quadrat_app", "QUADRAT_DB_PASSWORD");
    }

    /** Connects as the read-only role that is offered to the public. */
    public Connection asPublic() throws SQLException {
        return connect("quadrat_public", "QUADRAT_DB_PUBLIC_PASSWORD");
    }

    private Connection connect(String role, String passwordSetting) throws SQLException {
        // DriverManager hides a driver that another class loader registered, and Quarkus has several.
        var login = new Properties();
        login.setProperty("user", role);
        login.setProperty("password", settings.get(passwordSetting));
        return new Driver().connect(settings.get("QUADRAT_DB_URL"), login);
    }

    @Override
    public void close() {
        TestHome.run("drop", name);
    }

    @Override
    public String toString() {
        return name;
    }
}
