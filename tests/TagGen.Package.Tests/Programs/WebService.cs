using System.Text.Json.Serialization;
using TagGen;

WebApplicationBuilder builder = WebApplication.CreateSlimBuilder(args);
builder.Services.AddTagGen().AddOpenApi();
builder.Services.ConfigureHttpJsonOptions(json => json.SerializerOptions.TypeInfoResolverChain.Insert(0, ServiceJson.Default));

WebApplication app = builder.Build();
app.MapOpenApi();
app.MapPost("/users", (Body<User> body) => TagResults.Created("/users/1", body.Value));
app.MapPost("/many", (Body<List<User>> body) => TagResults.Ok(body.Value));
app.MapPost("/pets", (Pet pet) => pet);
app.MapGet("/subclass", User () => new StoredUser { EmailAddress = "a@example.com", Password = "hunter2" });
app.MapGet("/search", ([AsParameters] Search search) => $"{search.PageSize} {search.IsAdmin}");
app.MapGet("/untagged", () => new Untagged(1));
app.Run();

[Tagged(Naming = Naming.SnakeCase)]
partial class User
{
    [Tag(Validate = "email")] public string EmailAddress { get; set; } = "";
    [Tag("-")] public string Password { get; set; } = "";
}

sealed class StoredUser : User;

[Tagged(Naming = Naming.SnakeCase)]
sealed partial record Search([Tag(Validate = "max=100")] int PageSize, [Tag("-")] bool IsAdmin);

[Tagged, TaggedCase(typeof(Cat), "cat")]
abstract partial record Pet;

[Tagged]
sealed partial record Cat(int Lives) : Pet;

sealed record Untagged(int SomeNumber);

[JsonSerializable(typeof(StoredUser))]
[JsonSerializable(typeof(Untagged))]
[JsonSerializable(typeof(string))]
sealed partial class ServiceJson : JsonSerializerContext;
