using System.Net;
using Grpc.AspNetCore.Server.Model;
using Grpc.Core;
using Grpc.Net.Client;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace TagGen.Tests.Protobuf;

public sealed class GrpcTests : IAsyncLifetime
{
    private WebApplication app = null!;
    private GrpcChannel channel = null!;

    public async Task InitializeAsync()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.ConfigureKestrel(kestrel =>
            kestrel.Listen(IPAddress.Loopback, 0, port => port.Protocols = HttpProtocols.Http2));
        builder.Services.AddGrpc();
        builder.Services.AddSingleton<IServiceMethodProvider<OrderService>, OrderService>();
        app = builder.Build();
        app.MapGrpcService<OrderService>();
        await app.StartAsync();
        var direct = new SocketsHttpHandler { UseProxy = false };
        channel = GrpcChannel.ForAddress(app.Urls.Single(), new() { HttpHandler = direct, DisposeHttpClient = true });
    }

    public async Task DisposeAsync()
    {
        channel.Dispose();
        await app.DisposeAsync();
    }

    [Fact]
    public async Task A_generated_client_calls_a_server_of_tagged_types()
    {
        var client = new Shop.Orders.OrdersClient(channel);
        Shop.Order order = await client.GetAsync(new Shop.OrderQuery { Id = Order.Example.Id });
        RpcException other = await Assert.ThrowsAsync<RpcException>(() => client.GetAsync(new() { Id = 1 }).ResponseAsync);

        Assert.Equal("7f3c2a90-5b1e-4d68-9c47-0e8a6b2d1f35", order.CustomerId);
        Assert.Equal(Order.Example.PlacedAt, order.PlacedAt.ToDateTimeOffset());
        Assert.Equal((Shop.OrderStatus.Shipped, "1384.47", "London"), (order.Status, order.Total, order.ShipTo.City));
        Assert.Equal(["129.99", "612.25", "14.99"], order.Lines.Select(line => line.UnitPrice));
        Assert.Equal(StatusCode.NotFound, other.StatusCode);
    }

    [Fact]
    public async Task A_client_of_tagged_types_needs_no_generated_code()
    {
        var query = new OrderQuery(Order.Example.Id);
        Order order = await channel.CreateCallInvoker().AsyncUnaryCall(OrderService.Get, null, default, query);

        Assert.Empty(Order.Example.Diff(order));
    }
}
