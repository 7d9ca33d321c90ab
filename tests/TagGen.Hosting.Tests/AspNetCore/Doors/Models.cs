using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace TagGen.Tests.AspNetCore.Doors;

[Tagged(Naming = Naming.SnakeCase)]
public partial class User
{
    [Tag("-")] public int? Id { get; set; }
    [Tag(Validate = "required,email")] public string EmailAddress { get; set; } = "";
    [Tag("-")] public string? Password { get; set; }
    [Tag("-")] public bool IsAdmin { get; set; }
}

/// <summary>What EF Core stores and makes a proxy of. It is not tagged itself.</summary>
public class StoredUser : User
{
    public virtual Team? Team { get; set; }
}

public class Team
{
    public int Id { get; set; }
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial record UserRecord(
    [Tag(Validate = "required,email")] string EmailAddress, [Tag("-")] bool IsAdmin, [Tag("-")] string Password = "none");

public sealed class Envelope
{
    public List<User> Users { get; set; } = [];
}

[Tagged(Discriminator = "kind"), TaggedCase(typeof(Cat), "cat")]
public abstract partial record Pet;

[Tagged(Naming = Naming.SnakeCase)]
public partial record Cat([Tag(Validate = "max=9")] int LivesLeft) : Pet;

public enum Order
{
    [Tag("oldest_first")] OldestFirst,
    [Tag("newest_first")] NewestFirst,
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Search
{
    [Tag(Validate = "omitempty,max=100")] public int? PageSize { get; set; }
    [Tag("sort,alias:order_by")] public Order? Order { get; set; }
    [Tag("x-trace"), FromHeader] public string? Trace { get; set; }
    public int? TeamId { get; set; }
    [Tag("-"), FromQuery] public string? Explicit { get; set; }
    [Tag("-")] public bool? Everything { get; set; }
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Booking
{
    [Range(1, 9)] public int Guests { get; set; }
    [Tag(Validate = "required")] public string GuestName { get; set; } = "";
    public string Note { get; set; } = "";
    public List<Venue> OtherPlaces { get; set; } = [];
    [Tag(",inline,prefix:home_")] public Venue? Home { get; set; }
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Venue
{
    [Tag(Validate = "len=4")] public string ZipCode { get; set; } = "";
    [Tag("-")] public bool IsVerified { get; set; }
}

[Tagged]
public sealed partial record Review([property: Range(1, 5)] int Stars, [MaxLength(1)] List<Review>? Replies);

[Tagged]
public sealed partial record Listing(Order Order, [Tag(Secret = true)] string Key);

public sealed record Shelf(Order Order, Listing? First, Dictionary<string, Listing> Others);

public sealed class Users(DbContextOptions<Users> options) : DbContext(options)
{
    public const string Password = "hunter2";

    public DbSet<StoredUser> All => Set<StoredUser>();

    /// <summary>Notes what a door let in, and gives the stored user, which is a lazy-loading proxy.</summary>
    public User Admit(User user, Guestbook guestbook)
    {
        guestbook.Last = user;
        return All.Single();
    }
}

/// <summary>The last user that reached a handler.</summary>
public sealed class Guestbook
{
    public User? Last { get; set; }
}
