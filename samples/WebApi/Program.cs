using System.Text.Json.Serialization;
using TagGen;
using WebApi;

WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(args);
builder.Services.AddTagGen().AddOpenApi();
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Add(RouteValues.Default));

var store = new OrderStore(builder.Configuration.GetConnectionString("Orders") ?? "Data Source=orders.db");
await store.CreateTableAsync();

WebApplication app = builder.Build();
app.MapOpenApi();
app.MapGet("/orders", async () => TagResults.Ok(await store.AllAsync()));
app.MapGet("/orders.csv", async () =>
    Results.Bytes(CsvCodec.Default.EncodeList(await store.AllAsync()), "text/csv", "orders.csv"));
app.MapGet("/orders/{id}", async Task<IResult> (long id) =>
    await store.FindAsync(id) is { } order ? TagResults.Ok(order) : Results.NotFound());

app.MapPost("/orders", async (Body<Order> body) =>
{
    Order order = await store.AddAsync(body.Value);
    return TagResults.Created($"/orders/{order.Id}", order);
});

app.MapPatch("/orders/{id}", async (long id, Body<OrderPatch> body) =>
{
    if (await store.FindAsync(id) is not { } order)
        return Results.NotFound();

    // The rules stand on the order alone, so the patched order is what is checked.
    order = body.Value.ApplyTo(order);
    if (order.Validate() is { Count: > 0 } errors)
        return TagResults.Invalid(errors);

    await store.UpdateAsync(order);
    return TagResults.Ok(order);
});

app.MapDelete("/orders/{id}", async (long id) =>
{
    if (await store.FindAsync(id) is not { } order)
        return Results.NotFound();

    await store.DeleteAsync(order);
    return Results.NoContent();
});

await app.RunAsync();

/// <summary>Under Native AOT, the OpenAPI document needs this for the types that are not tagged.</summary>
[JsonSerializable(typeof(long))]
internal sealed partial class RouteValues : JsonSerializerContext;
