package org.dwiguna.policies;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Writes an array of doubles as its bits, which take half the room of its digits and need no parsing. */
final class DoublesAsBytes {
    private DoublesAsBytes() {}

    static SimpleModule module() {
        return new SimpleModule()
                .addSerializer(double[].class, new Writer())
                .addDeserializer(double[].class, new Reader());
    }

    private static final class Writer extends JsonSerializer<double[]> {
        @Override
        public void serialize(double[] values, JsonGenerator json, SerializerProvider provider) throws IOException {
            ByteBuffer bits = ByteBuffer.allocate(values.length * Double.BYTES);
            bits.asDoubleBuffer().put(values);
            json.writeBinary(bits.array());
        }
    }

    private static final class Reader extends JsonDeserializer<double[]> {
        @Override
        public double[] deserialize(JsonParser json, DeserializationContext context) throws IOException {
            byte[] bits = json.getBinaryValue();
            double[] values = new double[bits.length / Double.BYTES];
            ByteBuffer.wrap(bits).asDoubleBuffer().get(values);
            return values;
        }
    }
}
