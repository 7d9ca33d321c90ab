using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Protobuf;

/// <summary>
/// Gives each place below a root its <see cref="ProtoField"/>, on first use. So a type that Protobuf cannot carry is
/// refused whatever its values are, and readers and writers never meet one.
/// </summary>
internal sealed class ProtoPlanner
{
    /// <summary>Only a wrapper around a collection of itself gets this far.</summary>
    private const int MostNestedCollections = 32;

    private static readonly Lock Planning = new();

    private readonly HashSet<Layout> reached = [];
    private readonly Queue<Layout> waiting = [];
    private string? problem;

    /// <summary>Plans a root, and tells why Protobuf cannot carry its type. Null means that it can.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? ProblemOf(Field root) => (Volatile.Read(ref root.Plan) as ProtoField ?? PlanRoot(root)).Problem;

    private static ProtoField PlanRoot(Field root)
    {
        lock (Planning)
        {
            if (root.Plan is ProtoField planned)
                return planned;

            var planner = new ProtoPlanner();
            ProtoField plan = planner.Plan(root, ProtoField.IsMessage(root.Kind) ? 0 : ProtoField.First, null, "the value", 0);
            while (planner.problem is null && planner.waiting.TryDequeue(out Layout? layout))
                planner.PlanMembers(layout);

            plan.Problem = planner.problem;
            plan.AttachTo(root);
            return plan;
        }
    }

    private void PlanMembers(Layout layout)
    {
        foreach (Field field in Array.FindAll(layout.Fields, field => !field.IsSkipped))
            Attach(field, ProtoMessage.NumberOf(field), null, $"{layout.Type.Name}.{field.Member!.Name}", 0);
    }

    // Another root may have planned the place already, but its problems count for this one too.
    private void Attach(Field field, int number, ProtoField? list, string name, int depth, TagFlags? options = null)
    {
        ProtoField plan = Plan(field, number, list, name, depth, options);
        if (field.Plan is null)
            plan.AttachTo(field);
    }

    private ProtoField Plan(Field field, int number, ProtoField? list, string name, int depth, TagFlags? options = null)
    {
        ProtoMessage? message = ProtoField.IsMessage(field.Kind) ? Reach(field.Layout) : null;
        var plan = new ProtoField(field, number, list, message, options ?? field.Tag.Flags);
        if (field.Kind is ValueKind.Dynamic or ValueKind.Opaque)
        {
            string what = field.Kind == ValueKind.Dynamic ? "a dynamic value" : "of a type";
            problem ??= $"{name} is {what} that Protobuf cannot carry";
        }
        else if (depth > MostNestedCollections)
        {
            problem ??= $"{name} is a collection of itself, which Protobuf cannot carry";
        }
        else if (field.Kind == ValueKind.List)
        {
            Attach(field.Element, plan.ItemNumber, plan, name, depth + 1);
        }
        else if (field.Kind == ValueKind.Map && problem is null)
        {
            Attach(field.Key, ProtoField.First, null, name, depth + 1, field.Tag.KeyFlags);
            Attach(field.Element, ProtoField.Second, null, name, depth + 1);
        }
        else if (ProtoDefaults.AppliesTo(field))
        {
            plan.Default = ProtoDefaults.Encode(field, plan);
            if (plan.Default is null)
                problem ??= $"{name} has a Protobuf default that is no value of its type";
        }

        return plan;
    }

    private ProtoMessage Reach(Layout layout)
    {
        var message = (ProtoMessage)(layout.Plan ??= new ProtoMessage(layout));
        problem ??= message.Problem;
        if (reached.Add(layout))
            waiting.Enqueue(layout);

        return message;
    }
}
