using TagGen;

namespace OldModels;

[Tagged(Naming = Naming.SnakeCase)]
public partial record Customer
{
    [Tag(Proto = "1", Validate = "required")] public string FullName { get; init; } = "";
    [Tag(Json = "id,string", Proto = "2")] public long Id { get; init; }
    [Tag(",omitempty", Proto = "3")] public string? Note { get; init; }
    [Tag("-")] public string Password { get; init; } = "";
}

[Tagged]
public partial record Envelope<T>([Tag(Proto = "1")] T Content);

[Tagged, TaggedCase(typeof(Cash), "cash")]
public abstract partial record Payment;

[Tagged]
public sealed partial record Cash([Tag(Proto = "1")] int Cents) : Payment;

[Tagged(Transparent = true)]
public readonly partial record struct Code(string Text);
