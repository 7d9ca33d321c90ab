namespace TagGen.Tests.Spellings;

/// <summary>These change the zone of the whole process, so no other test runs beside them.</summary>
[CollectionDefinition(nameof(LocalZoneTests), DisableParallelization = true)]
[Collection(nameof(LocalZoneTests))]
public sealed class LocalZoneTests : IDisposable
{
    private readonly string? ownZone = Environment.GetEnvironmentVariable("TZ");

    [Theory]
    [InlineData("Europe/Berlin")]
    [InlineData("America/New_York")]
    [InlineData("Asia/Kolkata")]
    [InlineData("Pacific/Kiritimati")]
    public void The_first_and_last_local_times_read_back(string zone)
    {
        SetZone(zone);
        foreach (DateTime edge in (DateTime[])[DateTime.MinValue, DateTime.MaxValue])
        {
            var local = DateTime.SpecifyKind(edge, DateTimeKind.Local);
            Assert.All(TextFormats.Codecs, codec =>
            {
                Assert.Equal(local.ToUniversalTime(), codec.Decode<One<DateTime>>(codec.Encode(new One<DateTime>(local))).V);
                Assert.NotNull(codec.Decode<One<object>>(codec.Encode(new One<object>(local))).V);
            });
        }
    }

    [Fact]
    public void A_time_just_outside_the_range_is_its_edge()
    {
        TextFormats.AssertReads(DateTime.MinValue, "0001-01-01T00:00:00+00:53");
        TextFormats.AssertReads(DateTimeOffset.MaxValue, "9999-12-31T23:59:59.9999999-05:00");
    }

    public void Dispose() => SetZone(ownZone);

    private static void SetZone(string? zone)
    {
        Environment.SetEnvironmentVariable("TZ", zone);
        TimeZoneInfo.ClearCachedData();
    }
}
