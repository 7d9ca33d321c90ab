using Grpc.AspNetCore.Server.Model;
using Grpc.Core;

namespace TagGen.Tests.Protobuf;

// The recipe of docs/formats/protobuf.md.

[Tagged]
public sealed partial record OrderQuery([Tag(Proto = "1", Validate = "gt=0")] long Id);

public sealed class OrderService : IServiceMethodProvider<OrderService>
{
    public static readonly Method<OrderQuery, Order> Get =
        new(MethodType.Unary, "shop.Orders", "Get", Tagged<OrderQuery>(), Tagged<Order>());

    public void OnServiceMethodDiscovery(ServiceMethodProviderContext<OrderService> context) =>
        context.AddUnaryMethod(Get, [], (service, query, call) => FindAsync(query));

    private static Marshaller<T> Tagged<T>()
        where T : ITagged<T> => new(
        (value, context) =>
        {
            ProtobufCodec.Default.Encode(context.GetBufferWriter(), value);
            context.Complete();
        },
        context => ProtobufCodec.Default.Decode<T>(context.PayloadAsReadOnlySequence()));

    private static Task<Order> FindAsync(OrderQuery query)
    {
        if (query.Id != Order.Example.Id)
            throw new RpcException(new Status(StatusCode.NotFound, "There is no such order."));

        return Task.FromResult(Order.Example);
    }
}
