package org.dwiguna.access;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.dwiguna.audit.AuditedRows;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.storage.Statements;

/** The table of accounts. */
@ApplicationScoped
class Accounts implements PanacheRepositoryBase<Account, String>, AuditedRows {
    private final Statements sql;

    Accounts(DataSource source) {
        sql = new Statements(source);
    }

    /** A copy that Hibernate does not know of. Every request reads one, and this way needs no transaction. */
    Optional<Account> read(String name) {
        return sql.first("select * from account where name = ?", Account::new, name);
    }

    /** Changes of user are rare and their rules span rows, so they take turns on all nodes. Reading goes on. */
    void lock() {
        getEntityManager()
                .createNativeQuery("lock table account in share row exclusive mode")
                .executeUpdate();
    }

    /** A request that was under way when its user was disabled or reset must not leave a new way in behind it. */
    void lockFor(Caller caller) {
        lock();
        if (count("name = ?1 and passwordHash = ?2 and disabled = false", caller.name(), caller.passwordHash()) == 0) {
            throw Denial.sessionEnded();
        }
    }

    List<String> names() {
        return getEntityManager()
                .createQuery("select name from Account", String.class)
                .getResultList();
    }

    @Override
    public String kind() {
        return Account.KIND;
    }

    @Override
    public Optional<Content> content(String name) {
        return findByIdOptional(name).map(Account::content);
    }

    @Override
    public String subjectsSql() {
        return "select name from account";
    }
}
