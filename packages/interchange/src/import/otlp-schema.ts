import type { Root } from 'protobufjs';

/**
 * The fields of OTLP's trace messages that we read or write, under their names in OTLP JSON.
 * Enums are plain numbers. A reader skips the fields that are left out.
 */
const SCHEMA = `
syntax = "proto3";

message ExportTraceServiceRequest {
  repeated ResourceSpans resourceSpans = 1;
}
message ResourceSpans {
  Resource resource = 1;
  repeated ScopeSpans scopeSpans = 2;
}
message Resource {
  repeated KeyValue attributes = 1;
}
message ScopeSpans {
  Scope scope = 1;
  repeated Span spans = 2;
}
message Scope {
  string name = 1;
  string version = 2;
}
message Span {
  bytes traceId = 1;
  bytes spanId = 2;
  bytes parentSpanId = 4;
  string name = 5;
  int32 kind = 6;
  fixed64 startTimeUnixNano = 7;
  fixed64 endTimeUnixNano = 8;
  repeated KeyValue attributes = 9;
  repeated Event events = 11;
  uint32 droppedEventsCount = 12;
  repeated Link links = 13;
  Status status = 15;
  fixed32 flags = 16;
}
message Event {
  fixed64 timeUnixNano = 1;
  string name = 2;
  repeated KeyValue attributes = 3;
}
message Link {
  bytes traceId = 1;
  bytes spanId = 2;
  repeated KeyValue attributes = 4;
}
message Status {
  string message = 2;
  int32 code = 3;
}
message KeyValue {
  string key = 1;
  AnyValue value = 2;
}
message AnyValue {
  oneof value {
    string stringValue = 1;
    bool boolValue = 2;
    int64 intValue = 3;
    double doubleValue = 4;
    ArrayValue arrayValue = 5;
    KeyValueList kvlistValue = 6;
    bytes bytesValue = 7;
  }
}
message ArrayValue {
  repeated AnyValue values = 1;
}
message KeyValueList {
  repeated KeyValue values = 1;
}
`;

/** `more` declares further messages. protobufjs is slow to load, so only this call loads it. */
export async function loadOtlpSchema(more = ''): Promise<Root> {
  const { default: protobuf } = await import('protobufjs');
  return protobuf.parse(SCHEMA + more).root;
}
