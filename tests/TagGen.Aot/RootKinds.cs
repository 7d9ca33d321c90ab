using TagGen;

/// <summary>Every kind of root. Only <see cref="RootCalls"/> touches them, so nothing else prepares their code.</summary>
internal static class RootKinds
{
    public static void ShowTo(RootCalls calls)
    {
        calls.Run(new Plain(1));
        calls.Run(new Pair(1, "a"));
        calls.Run<Animal>(new Cat(2));
        calls.Run<IPayment>(new Card("3"));
        calls.Run(new Holder<Plain>(new(4)));
        calls.Run(new Holder<Pair>(new(5, "b")));
        calls.Run(new Holder<Animal>(new Cat(6)));
        calls.Run(new Holder<IPayment>(new Cash(7)));
        calls.Run(new Slot<IPayment>(new Card("8")));
        calls.Run(new Bounded<IPayment>([new Card("9")]));
        calls.Run<Outcome<Plain>>(new Done<Plain>(new(10)));
        calls.Run<IReply<string>>(new Answer<string>("11"));
        calls.Run(new PlainHolder(new(12), 13));
        calls.Run(new Name("14"));
        calls.Run(new Payments([new Cash(15)]));
        Private.ShowTo(calls);

        calls.RunUntagged(new List<IPayment> { new Card("16") });
        calls.RunUntagged(new Dictionary<string, Animal[]> { ["a"] = [new Cat(17)] });
        calls.RunUntagged(new HashSet<DayOfWeek> { DayOfWeek.Friday });
        calls.RunUntagged(18.5m);
    }
}

[Tagged]
internal sealed partial record Plain([Tag(Proto = "1", Validate = "max=5")] int Id);

[Tagged]
internal partial record struct Pair([Tag(Proto = "1")] int Id, [Tag(Proto = "2")] string Text);

[Tagged, TaggedCase(typeof(Cat), "cat")]
internal abstract partial record Animal;

[Tagged]
internal sealed partial record Cat([Tag(Proto = "1")] int Lives) : Animal;

[Tagged, TaggedCase(typeof(Card), "card"), TaggedCase(typeof(Cash), "cash")]
internal partial interface IPayment;

[Tagged]
internal sealed partial record Card([Tag(Proto = "1")] string Number) : IPayment;

[Tagged]
internal partial record struct Cash([Tag(Proto = "1")] int Cents) : IPayment;

[Tagged]
internal partial record Holder<T>([Tag(Proto = "1")] T Content);

[Tagged]
internal partial record struct Slot<T>([Tag(Proto = "1")] T Content);

[Tagged]
internal sealed partial record Bounded<T>([Tag(Proto = "1")] List<T> Items)
    where T : ITagged<T>;

[Tagged, TaggedCase(typeof(Done<>), "done")]
internal abstract partial record Outcome<T>;

[Tagged]
internal sealed partial record Done<T>([Tag(Proto = "1")] T Result) : Outcome<T>;

[Tagged, TaggedCase(typeof(Answer<>), "answer")]
internal partial interface IReply<T>;

[Tagged]
internal sealed partial record Answer<T>([Tag(Proto = "1")] T Text) : IReply<T>;

[Tagged]
internal sealed partial record PlainHolder(Plain Content, [Tag(Proto = "2")] int Extra) : Holder<Plain>(Content);

[Tagged(Transparent = true)]
internal partial record struct Name(string Text);

[Tagged(Transparent = true)]
internal sealed partial record Payments(List<IPayment> All);

internal static partial class Private
{
    public static void ShowTo(RootCalls calls) => calls.Run<IHidden>(new Shown(19));

    [Tagged, TaggedCase(typeof(Shown), "shown")]
    private partial interface IHidden;

    [Tagged]
    private sealed partial record Shown([Tag(Proto = "1")] int Id) : IHidden;
}
