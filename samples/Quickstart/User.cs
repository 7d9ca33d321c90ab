using TagGen;

namespace Quickstart;

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial record User
{
    [Tag(Json = "id,string")]
    public long Id { get; init; }

    [Tag(Validate = "required,min=2,max=40")]
    public required string FullName { get; init; }

    [Tag(",omitempty", Validate = "omitempty,email")]
    public string? Email { get; init; }

    [Tag("-")]
    public string Password { get; init; } = "";

    public DateTimeOffset JoinedAt { get; init; }

    [StructTag("""json:"roles,omitempty" validate:"dive,oneof=admin staff" """)]
    public List<string> Roles { get; init; } = [];
}
