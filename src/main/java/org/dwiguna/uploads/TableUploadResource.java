package org.dwiguna.uploads;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.dwiguna.api.Bodies;
import org.dwiguna.api.SentFile;
import org.dwiguna.api.Typed;
import org.dwiguna.catalog.assumptions.AddedTable;
import org.dwiguna.catalog.assumptions.NewTable;
import org.dwiguna.catalog.assumptions.TableKind;
import org.dwiguna.catalog.assumptions.Tables;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.files.tables.FoundTable;
import org.dwiguna.files.tables.MortalityFile;
import org.dwiguna.platform.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Mortality tables from files. Nothing is kept between the two steps, so any node can serve the second. */
@Path("/api/v1/tables")
@Tag(name = "Uploads")
public class TableUploadResource {
    @Internal
    public record AddedTables(List<AddedTable> items) {}

    private final Tables tables;
    private final SavedMappings mappings;
    private final SecurityIdentity caller;

    TableUploadResource(Tables tables, SavedMappings mappings, SecurityIdentity caller) {
        this.mappings = mappings;
        this.tables = tables;
        this.caller = caller;
    }

    @POST
    @Path("preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed({DESIGNER, APPROVER, AUDITOR})
    @Operation(summary = "Show the mortality tables in a file and how they were read, storing nothing")
    @Typed(takes = Forms.FileForm.class, gives = MortalityFile.class)
    @Heavy
    public Response previewTables(MultipartFormDataInput form) {
        return Bodies.json(mappings.upload(form).preview(MortalityFile::read));
    }

    @POST
    @Path("import")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Store one table of a file as the next version of a code")
    @Typed(takes = Forms.TableForm.class, gives = AddedTable.class, status = 201)
    @Heavy
    public Response importTable(MultipartFormDataInput form) {
        Upload upload = mappings.upload(form);
        Forms.TableForm fields = upload.fields(Forms.TableForm.class);
        FoundTable found =
                upload.read(MortalityFile::chooser, fields.corrections()).apply("table", fields.table());

        AddedTable added = tables.addAll(
                        List.of(toStore(found, fields.code(), fields.source(), fields.file(), upload.hash())),
                        fields.corrections(),
                        caller.getPrincipal().getName())
                .get(0);
        return Bodies.created(added, added.address());
    }

    @POST
    @Path("import-several")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Store several tables of a file, each as the next version of its code: all of them, or none")
    @Typed(takes = Forms.TablesForm.class, gives = AddedTables.class, status = 201)
    @Heavy
    @Internal
    public Response importTables(MultipartFormDataInput form) {
        Upload upload = mappings.upload(form);
        Forms.TablesForm fields = upload.fields(Forms.TablesForm.class);
        var chooser = upload.read(MortalityFile::chooser, fields.corrections());
        String hash = upload.hash();
        List<NewTable> chosen = new ArrayList<>();
        for (Forms.Chosen each : fields.tables()) {
            FoundTable found = chooser.apply("tables[" + chosen.size() + "].table", each.table());
            chosen.add(toStore(
                    found, each.code(), each.source() != null ? each.source() : fields.source(), fields.file(), hash));
        }
        return Bodies.created(
                new AddedTables(tables.addAll(
                        chosen, fields.corrections(), caller.getPrincipal().getName())),
                "/api/v1/tables");
    }

    private static NewTable toStore(
            FoundTable found, String code, @Nullable String source, SentFile file, String hash) {
        return new NewTable(
                code,
                TableKind.valueOf(found.kind().name()),
                Objects.requireNonNullElse(source, file.name() + ": " + found.name()),
                hash,
                found.fromAge(),
                found.rates(),
                found.select());
    }
}
