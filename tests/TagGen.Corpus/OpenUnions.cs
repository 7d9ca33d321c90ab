namespace TagGen.Corpus;

[Tagged(Fallback = typeof(OtherNotice))]
[TaggedCase(typeof(PaidNotice), "paid")]
public abstract partial record Notice;

[Tagged]
public sealed partial record PaidNotice([Tag(Proto = "1")] int Cents) : Notice;

[Tagged]
public sealed partial record OtherNotice([Tag("type", Proto = "1")] string Kind = "") : Notice;

[Tagged(Discriminator = "op", Fallback = typeof(OtherSignal))]
[TaggedCase(typeof(Dispatch), 0)]
[TaggedCase(typeof(Hello), 10)]
[TaggedCase(typeof(OtherSignal), -1)]
public partial interface ISignal;

[Tagged]
public sealed partial record Dispatch([Tag(Proto = "1")] string Topic) : ISignal;

[Tagged]
public partial record struct Hello([Tag(Proto = "1")] int Interval) : ISignal;

[Tagged]
public sealed partial record OtherSignal([Tag("op", Proto = "1")] int Op) : ISignal;

[Tagged]
public sealed partial record OpenUnions(
    [Tag(Proto = "1")] Notice Known,
    [Tag(Proto = "2")] Notice Unknown,
    [Tag(Proto = "3")] ISignal First,
    [Tag(Proto = "4")] ISignal Second,
    [Tag(Proto = "5")] ISignal Third)
{
    public static OpenUnions Example =>
        new(new PaidNotice(5), new OtherNotice("refunded"), new Dispatch("ready"), new Hello(45), new OtherSignal(7));
}
