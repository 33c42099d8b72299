package org.dwiguna.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.concurrent.ConcurrentHashMap;
import org.dwiguna.documents.Documents;
import org.jobrunr.jobs.Job;
import org.jobrunr.jobs.RecurringJob;
import org.jobrunr.jobs.mappers.JobMapper;
import org.jobrunr.utils.mapper.JsonMapper;
import org.jobrunr.utils.mapper.jackson.JacksonJsonMapper;

/**
 * JobRunr calls whatever method a row of its tables names. Before it sees a row, this turns any call that is not one
 * of ours into one that {@link Entrance} refuses.
 */
final class OwnTasksOnly extends JobMapper {
    static final JsonMapper JSON = new JacksonJsonMapper(false) {
        @Override
        protected ObjectMapper initObjectMapper(ObjectMapper mapper, boolean discoverModules) {
            var known = BasicPolymorphicTypeValidator.builder()
                    .allowIfSubType("org.jobrunr.jobs.states.")
                    .allowIfSubType(ArrayList.class)
                    .allowIfSubType(ConcurrentHashMap.class)
                    .build();
            return super.initObjectMapper(mapper, discoverModules)
                    .activateDefaultTypingAsProperty(
                            known, ObjectMapper.DefaultTyping.NON_CONCRETE_AND_ARRAYS, "@class");
        }
    };

    private static final String CALL = "jobDetails";

    OwnTasksOnly() {
        super(JSON);
    }

    @Override
    public Job deserializeJob(String stored) {
        return super.deserializeJob(withOwnCall(stored));
    }

    @Override
    public RecurringJob deserializeRecurringJob(String stored) {
        return super.deserializeRecurringJob(withOwnCall(stored));
    }

    private static String withOwnCall(String stored) {
        ObjectNode job = (ObjectNode) Documents.parse(stored);
        // JobRunr keeps a dashboard log here once a task outlasts a heartbeat. Nothing reads it, and its class is not
        // one of the known ones, so a killed node's task could not be read back with it.
        job.putObject("metadata").put("@class", ConcurrentHashMap.class.getName());
        JsonNode own = call(job.path(CALL).at("/jobParameters/0/object").asText());
        return job.set(CALL, own.equals(job.get(CALL)) ? own : call("")).toString();
    }

    private static JsonNode call(String task) {
        return Documents.parse(JSON.serialize(Entrance.call(task)));
    }
}
