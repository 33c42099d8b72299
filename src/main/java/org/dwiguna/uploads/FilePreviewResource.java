package org.dwiguna.uploads;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.dwiguna.api.Bodies;
import org.dwiguna.api.Typed;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.files.cells.SheetView;
import org.dwiguna.files.policies.ListFile;
import org.dwiguna.files.series.CurveFile;
import org.dwiguna.files.series.HistoryFile;
import org.dwiguna.files.tables.ImprovementFile;
import org.dwiguna.files.tables.LapseFile;
import org.dwiguna.files.tables.PremiumRateFile;
import org.dwiguna.platform.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Files whose content goes into a definition or a request, and so is not stored on its own. */
@Path("/api/v1/files")
@Tag(name = "Uploads")
@RolesAllowed({DESIGNER, APPROVER, AUDITOR})
public class FilePreviewResource {
    @Inject
    SavedMappings mappings;

    @POST
    @Path("sheet")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Show a sheet of any file as it is written, to make a mapping from")
    @Typed(takes = Forms.FileForm.class, gives = SheetView.class)
    @Heavy
    @Internal
    public Response showSheet(MultipartFormDataInput form) {
        Upload upload = mappings.upload(form);
        return Bodies.json(
                SheetView.of(upload.streamed(upload.fields(Forms.FileForm.class).corrections(), ListFile.LIMITS)));
    }

    @POST
    @Path("lapses/preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Read lapse tables as the rows of a basis")
    @Typed(takes = Forms.FileForm.class, gives = LapseFile.class)
    @Heavy
    public Response previewLapses(MultipartFormDataInput form) {
        return Bodies.json(mappings.upload(form).preview(LapseFile::read));
    }

    @POST
    @Path("improvement/preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Read improvement scales as the improvement of a mortality row")
    @Typed(takes = Forms.FileForm.class, gives = ImprovementFile.class)
    @Heavy
    public Response previewImprovement(MultipartFormDataInput form) {
        return Bodies.json(mappings.upload(form).preview(ImprovementFile::read));
    }

    @POST
    @Path("premium-rates/preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Read tariffs by age and term as premium rate rows")
    @Typed(takes = Forms.FileForm.class, gives = PremiumRateFile.class)
    @Heavy
    public Response previewPremiumRates(MultipartFormDataInput form) {
        return Bodies.json(mappings.upload(form).preview(PremiumRateFile::read));
    }

    @POST
    @Path("history/preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Read prices, returns or interest rates as the values of a calibration")
    @Typed(takes = Forms.FileForm.class, gives = HistoryFile.class)
    @Heavy
    public Response previewHistory(MultipartFormDataInput form) {
        return Bodies.json(mappings.upload(form).preview(HistoryFile::read));
    }

    @POST
    @Path("yield-curves/preview")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(summary = "Read yield curves as the interest of a basis")
    @Typed(takes = Forms.FileForm.class, gives = CurveFile.class)
    @Heavy
    @Internal
    public Response previewYieldCurves(MultipartFormDataInput form) {
        return Bodies.json(mappings.upload(form).preview(CurveFile::read));
    }
}
