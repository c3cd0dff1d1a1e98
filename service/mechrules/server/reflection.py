"""gRPC reflection under both of its names.

grpcio-reflection has only v1alpha. v1 has the same messages in another package.
"""

import grpc
from google.protobuf import descriptor_pb2, descriptor_pool, text_format
from grpc_reflection.v1alpha import reflection, reflection_pb2

_V1 = "grpc.reflection.v1.ServerReflection"
REFLECTION_SERVICES = (_V1, reflection.SERVICE_NAME)


def reflection_handlers(servicer: reflection.ReflectionServicer) -> list[grpc.GenericRpcHandler]:
    _describe_v1()
    method = grpc.stream_stream_rpc_method_handler(
        servicer.ServerReflectionInfo,
        reflection_pb2.ServerReflectionRequest.FromString,
        reflection_pb2.ServerReflectionResponse.SerializeToString,
    )
    return [
        grpc.method_handlers_generic_handler(name, {"ServerReflectionInfo": method})
        for name in REFLECTION_SERVICES
    ]


def _describe_v1() -> None:
    """Clients ask for the description of each service that is listed."""
    pool = descriptor_pool.Default()
    try:
        pool.FindServiceByName(_V1)
    except KeyError:
        file = descriptor_pb2.FileDescriptorProto.FromString(
            reflection_pb2.DESCRIPTOR.serialized_pb
        )
        renamed = text_format.MessageToString(file).replace("v1alpha", "v1")
        pool.Add(text_format.Parse(renamed, descriptor_pb2.FileDescriptorProto()))
