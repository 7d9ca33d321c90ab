using System.Text.Json.Serialization;

namespace TagGen.Payloads;

/// <summary>All of twitter.json: mostly strings.</summary>
[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Twitter
{
    public List<Status> Statuses { get; set; } = null!;
    public SearchMetadata SearchMetadata { get; set; } = null!;
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class SearchMetadata
{
    public double CompletedIn { get; set; }
    public long MaxId { get; set; }
    public string MaxIdStr { get; set; } = "";
    public string NextResults { get; set; } = "";
    public string Query { get; set; } = "";
    public string RefreshUrl { get; set; } = "";
    public int Count { get; set; }
    public long SinceId { get; set; }
    public string SinceIdStr { get; set; } = "";
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Status
{
    public StatusMetadata Metadata { get; set; } = null!;
    public string CreatedAt { get; set; } = "";
    public long Id { get; set; }
    public string IdStr { get; set; } = "";
    public string Text { get; set; } = "";
    public string Source { get; set; } = "";
    public bool Truncated { get; set; }
    public long? InReplyToStatusId { get; set; }
    public string? InReplyToStatusIdStr { get; set; }
    public long? InReplyToUserId { get; set; }
    public string? InReplyToUserIdStr { get; set; }
    public string? InReplyToScreenName { get; set; }
    public Author User { get; set; } = null!;
    public string? Geo { get; set; }
    public string? Coordinates { get; set; }
    public string? Place { get; set; }
    public string? Contributors { get; set; }
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Status? RetweetedStatus { get; set; }
    public int RetweetCount { get; set; }
    public int FavoriteCount { get; set; }
    public Entities Entities { get; set; } = null!;
    public bool Favorited { get; set; }
    public bool Retweeted { get; set; }
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public bool? PossiblySensitive { get; set; }
    public string Lang { get; set; } = "";
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class StatusMetadata
{
    public string ResultType { get; set; } = "";
    public string IsoLanguageCode { get; set; } = "";
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Author
{
    public long Id { get; set; }
    public string IdStr { get; set; } = "";
    public string Name { get; set; } = "";
    public string ScreenName { get; set; } = "";
    public string Location { get; set; } = "";
    public string Description { get; set; } = "";
    public string? Url { get; set; }
    public AuthorEntities Entities { get; set; } = null!;
    public bool Protected { get; set; }
    public int FollowersCount { get; set; }
    public int FriendsCount { get; set; }
    public int ListedCount { get; set; }
    public string CreatedAt { get; set; } = "";
    public int FavouritesCount { get; set; }
    public int? UtcOffset { get; set; }
    public string? TimeZone { get; set; }
    public bool GeoEnabled { get; set; }
    public bool Verified { get; set; }
    public int StatusesCount { get; set; }
    public string Lang { get; set; } = "";
    public bool ContributorsEnabled { get; set; }
    public bool IsTranslator { get; set; }
    public bool IsTranslationEnabled { get; set; }
    public string ProfileBackgroundColor { get; set; } = "";
    public string ProfileBackgroundImageUrl { get; set; } = "";
    public string ProfileBackgroundImageUrlHttps { get; set; } = "";
    public bool ProfileBackgroundTile { get; set; }
    public string ProfileImageUrl { get; set; } = "";
    public string ProfileImageUrlHttps { get; set; } = "";
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? ProfileBannerUrl { get; set; }
    public string ProfileLinkColor { get; set; } = "";
    public string ProfileSidebarBorderColor { get; set; } = "";
    public string ProfileSidebarFillColor { get; set; } = "";
    public string ProfileTextColor { get; set; } = "";
    public bool ProfileUseBackgroundImage { get; set; }
    public bool DefaultProfile { get; set; }
    public bool DefaultProfileImage { get; set; }
    public bool Following { get; set; }
    public bool FollowRequestSent { get; set; }
    public bool Notifications { get; set; }
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class AuthorEntities
{
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public Links? Url { get; set; }
    public Links Description { get; set; } = null!;
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Links
{
    public List<Link> Urls { get; set; } = null!;
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Link
{
    public string Url { get; set; } = "";
    public string ExpandedUrl { get; set; } = "";
    public string DisplayUrl { get; set; } = "";
    public int[] Indices { get; set; } = null!;
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Entities
{
    public List<Hashtag> Hashtags { get; set; } = null!;
    public List<Hashtag> Symbols { get; set; } = null!;
    public List<Link> Urls { get; set; } = null!;
    public List<Mention> UserMentions { get; set; } = null!;
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public List<Media>? Media { get; set; }
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Hashtag
{
    public string Text { get; set; } = "";
    public int[] Indices { get; set; } = null!;
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Mention
{
    public string ScreenName { get; set; } = "";
    public string Name { get; set; } = "";
    public long Id { get; set; }
    public string IdStr { get; set; } = "";
    public int[] Indices { get; set; } = null!;
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Media
{
    public long Id { get; set; }
    public string IdStr { get; set; } = "";
    public int[] Indices { get; set; } = null!;
    public string MediaUrl { get; set; } = "";
    public string MediaUrlHttps { get; set; } = "";
    public string Url { get; set; } = "";
    public string DisplayUrl { get; set; } = "";
    public string ExpandedUrl { get; set; } = "";
    public string Type { get; set; } = "";
    public Sizes Sizes { get; set; } = null!;
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public long? SourceStatusId { get; set; }
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? SourceStatusIdStr { get; set; }
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Sizes
{
    public Size Medium { get; set; } = null!;
    public Size Small { get; set; } = null!;
    public Size Thumb { get; set; } = null!;
    public Size Large { get; set; } = null!;
}

[Tagged(Naming = Naming.SnakeCase)]
public sealed partial class Size
{
    public int W { get; set; }
    public int H { get; set; }
    public string Resize { get; set; } = "";
}
