package org.quadrat.taxonomy;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.quadrat.database.Database;
import org.quadrat.testing.OwnerSql;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class ChecklistsTest {

    /** It changes no row, and still gives the checklist a new version. */
    private static final String CHANGE = "DELETE FROM quadrat.former_taxon_code WHERE false RETURNING 1";

    @Inject
    Checklists checklists;

    @Inject
    Database database;

    @BeforeEach
    void load() {
        TestArchive.withChecklist();
    }

    @Test
    void aDownloadThatBeganBeforeAChangeLeavesTheNewerChecklistInTheCache() {
        Checklist newer = QuarkusTransaction.requiringNew().call(() -> {
            database.run(handle -> handle.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ"));
            checklists.current();
            OwnerSql.rows(CHANGE);
            Checklist seenByOthers = QuarkusTransaction.suspendingExisting().call(checklists::current);
            assertThat(checklists.current()).isNotSameAs(seenByOthers).isSameAs(checklists.current());
            return seenByOthers;
        });

        assertThat(checklists.current()).isSameAs(newer);
    }

    @Test
    void aChangeThatIsRolledBackLeavesItToo() {
        Checklist before = checklists.current();

        Checklist tried = TestArchive.asOperator(() -> database.rehearse(() -> {
            database.run(handle -> handle.execute(CHANGE));
            return checklists.current();
        }));

        assertThat(checklists.current()).isSameAs(before).isNotSameAs(tried);
    }
}
