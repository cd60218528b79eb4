"""Serves peer.Python/Relay, whose messages are JSON.

A request names the `port` of the next service on this machine, and what to do with the trace
`headers`: "drop" them, "forward" them as a proxy does, or "continue" the trace under a new parent
id as any W3C tracer does. The reply has the next service's reply and the metadata seen both ways.
"""

import json
import secrets
import sys
from concurrent.futures import ThreadPoolExecutor

import grpc


def encode(message):
    return json.dumps(message).encode()


def onward_headers(received, mode):
    if mode == "drop":
        return {}
    headers = {key: received[key] for key in ("traceparent", "tracestate") if key in received}
    if mode == "continue":
        version, trace, _, flags = headers["traceparent"].split("-")
        headers["traceparent"] = "-".join((version, trace, secrets.token_hex(8), flags))
    return headers


def relay(request, context):
    received = dict(context.invocation_metadata())
    headers = onward_headers(received, request["headers"])
    with grpc.insecure_channel(f"127.0.0.1:{int(request['port'])}") as channel:
        ask = channel.unary_unary("/peer.Node/Ask", encode, json.loads)
        reply, call = ask.with_call(request, metadata=tuple(headers.items()), timeout=10)
    return {"reply": reply, "received": received, "trailers": dict(call.trailing_metadata())}


methods = {"Relay": grpc.unary_unary_rpc_method_handler(relay, json.loads, encode)}
server = grpc.server(
    ThreadPoolExecutor(4),
    [grpc.method_handlers_generic_handler("peer.Python", methods)],
    options=[("grpc.so_reuseport", 0)],
)
server.add_insecure_port(f"127.0.0.1:{sys.argv[1]}")
server.start()
print("listening", flush=True)
server.wait_for_termination()
