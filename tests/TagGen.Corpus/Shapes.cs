namespace TagGen.Corpus;

[Tagged]
public sealed partial class Employee
{
    public static Employee Example => new() { Name = "c", Boss = new() { Name = "b", Boss = new() { Name = "a" } } };

    [Tag(Proto = "1")] public string Name { get; set; } = "";
    [Tag(Proto = "2")] public Employee? Boss { get; set; }
}

[Tagged]
public partial record struct Point([Tag(Proto = "1")] int X, [Tag(Proto = "2")] int Y);

[Tagged]
public readonly partial struct Range(int from, int to)
{
    [Tag(Proto = "1")] public int From { get; } = from;
    [Tag(Proto = "2")] public int To { get; } = to;
}

[Tagged]
public sealed partial class Account
{
    public Account(string owner, int level)
    {
        Owner = owner;
        Level = level >= 0 ? level : throw new ArgumentOutOfRangeException(nameof(level));
    }

    [Tag(Proto = "1")] public string Owner { get; }
    [Tag(Proto = "2")] public int Level { get; }
    [Tag(Proto = "3")] public List<string> Notes { get; } = [];
    [Tag(Proto = "4")] public bool IsSenior => Level > 5;
}

[Tagged]
public sealed partial class Settings
{
    [Tag(Proto = "1")] public required string Name { get; init; }
    [Tag(Proto = "2")] public int Port { get; init; } = 80;
    [Tag(Proto = "3")] public bool IsOn { get; init; } = true;
    [Tag("-")] public string Cache { get; init; } = "kept";
}

[Tagged]
public partial class Staff
{
    [Tag(Proto = "1")] public int Id { get; init; }
    [Tag(Proto = "2")] public virtual string Name { get; set; } = "";
    [Tag("-")] public virtual string Password { get; set; } = "";
}

[Tagged]
public sealed partial class Manager : Staff
{
    [Tag(Proto = "3")] public int Reports { get; set; }

    public override string Password { get; set; } = "";
}

[Tagged]
public sealed partial record Page<T>([Tag(Proto = "1")] List<T> Items, [Tag(Proto = "2")] int Total);

[Tagged]
public sealed partial record Box<T>([Tag(Proto = "1")] T Content);

public static partial class Outer<T>
{
    [Tagged]
    public sealed partial record Inner([Tag(Proto = "1")] T Value);
}

[Tagged(Discriminator = "kind")]
[TaggedCase(typeof(Circle), "circle")]
[TaggedCase(typeof(Rectangle), "rectangle")]
[TaggedCase(typeof(Group), "group")]
public abstract partial record Figure;

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Circle([Tag(Proto = "1")] double R) : Figure;

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Rectangle([Tag(Proto = "1")] int Width, [Tag(Proto = "2")] int Height) : Figure;

[Tagged(Naming = Naming.LowerCase)]
public sealed partial record Group([Tag(Proto = "1")] List<Figure> Parts) : Figure;

[Tagged]
[TaggedCase(typeof(Solid), "solid")]
[TaggedCase(typeof(Clear), "clear")]
public partial interface IFill;

[Tagged]
public partial record struct Solid([Tag(Proto = "1")] Color Color) : IFill;

[Tagged]
public sealed partial record Clear : IFill;

[Tagged]
public sealed partial record Drawing(
    [Tag(Proto = "1")] List<Figure> Figures, [Tag(Proto = "2")] IFill Fill, [Tag(Proto = "3")] IFill? Border)
{
    public static Drawing Example => new([new Circle(0), new Group([new Rectangle(2, 3)])], new Solid(Color.Blue), new Clear());
}

[Tagged(Transparent = true)]
public readonly partial record struct UserId(long Value);

[Tagged(Transparent = true)]
public sealed partial record Sku(string Code);

[Tagged]
public sealed partial record Wrappers(
    [Tag(Proto = "1")] UserId Id, [Tag(Proto = "2")] List<Sku> Skus, [Tag(Proto = "3")] Dictionary<UserId, string> Names)
{
    public static Wrappers Example => new(new(7), [new("a-1")], new() { [new(8)] = "eight" });
}
