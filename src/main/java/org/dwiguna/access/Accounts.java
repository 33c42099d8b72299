package org.dwiguna.access;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.dwiguna.audit.AuditedRows;
import org.dwiguna.audit.proof.Content;

/** The table of accounts. */
@ApplicationScoped
class Accounts implements PanacheRepositoryBase<Account, String>, AuditedRows {

    /** Changes of user are rare and their rules span rows, so they take turns on all nodes. Reading goes on. */
    void lock() {
        getEntityManager()
                .createNativeQuery("lock table account in share row exclusive mode")
                .executeUpdate();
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
