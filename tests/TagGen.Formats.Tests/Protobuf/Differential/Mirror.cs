namespace TagGen.Tests.Protobuf;

/// <summary>Copies Google.Protobuf's messages member by member, so that no bytes stand between the two libraries.</summary>
internal static class Mirror
{
    public static Everything Of(Peer.Everything message) => new()
    {
        Small = message.Small,
        Large = message.Large,
        SmallCount = message.SmallCount,
        LargeCount = message.LargeCount,
        SmallDelta = message.SmallDelta,
        LargeDelta = message.LargeDelta,
        SmallHash = message.SmallHash,
        LargeHash = message.LargeHash,
        SmallFixed = message.SmallFixed,
        LargeFixed = message.LargeFixed,
        Ratio = message.Ratio,
        Score = message.Score,
        IsOn = message.IsOn,
        Text = message.Text,
        Packed = [.. message.Packed],
        Blob = message.Blob.ToByteArray(),
        Color = (Color)message.Color,
        MaybeNumber = message.HasMaybeNumber ? message.MaybeNumber : null,
        MaybeText = message.HasMaybeText ? message.MaybeText : null,
        At = message.At?.ToDateTimeOffset(),
        Took = message.Took?.ToTimeSpan(),
        Unpacked = [.. message.Unpacked],
        Samples = [.. message.Samples],
        Words = [.. message.Words],
        Points = [.. message.Points.Select(Of)],
        Counts = message.Counts.ToDictionary(),
        Places = message.Places.ToDictionary(entry => entry.Key, entry => Of(entry.Value)),
        Next = message.Next is null ? null : Of(message.Next),
        Figure = message.Figure is null ? null : Of(message.Figure),
        Grid = [.. message.Grid.Select(row => row.Items.ToList())],
    };

    private static Point Of(Peer.Point point) => new(point.X, point.Y);

    private static Figure Of(Peer.Figure figure) => figure.KindCase switch
    {
        Peer.Figure.KindOneofCase.Circle => new Circle(figure.Circle.R),
        Peer.Figure.KindOneofCase.Rectangle => new Rectangle(figure.Rectangle.Width, figure.Rectangle.Height),
        _ => new Group([.. figure.Group.Parts.Select(Of)]),
    };
}
