using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using TagGen.AspNetCore;

namespace TagGen;

/// <summary>
/// Within an <see cref="EditForm"/>, shows each broken rule under its field: on submit, and whenever a field changes.
/// </summary>
public sealed class TaggedValidator : ComponentBase, IDisposable
{
    private static readonly ConditionalWeakTable<object, TaggedValidator> Watched = [];

    private readonly HashSet<FieldIdentifier> changed = [];
    private EditContext? context;
    private ValidationMessageStore? messages;
    private bool wasSubmitted;

    [CascadingParameter]
    private EditContext? CurrentEditContext { get; set; }

    /// <inheritdoc/>
    public void Dispose()
    {
        if (context is null)
            return;

        context.OnValidationRequested -= OnSubmit;
        context.OnFieldChanged -= OnChange;
        Watched.Remove(context.Model);
        messages!.Clear();
        changed.Clear();
        wasSubmitted = false;
        context = null;
    }

    /// <summary>Whether a validator shows a model's errors, so that a <see cref="DataAnnotationsValidator"/> need not.</summary>
    internal static bool Watches(object model) => Watched.TryGetValue(model, out _);

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        if (CurrentEditContext is null)
            throw new InvalidOperationException($"A {nameof(TaggedValidator)} must be inside an {nameof(EditForm)}.");
        if (CurrentEditContext == context)
            return;

        Dispose();
        context = CurrentEditContext;
        messages = new ValidationMessageStore(context);
        context.OnValidationRequested += OnSubmit;
        context.OnFieldChanged += OnChange;
        Watched.AddOrUpdate(context.Model, this);
    }

    private void OnSubmit(object? sender, ValidationRequestedEventArgs request)
    {
        wasSubmitted = true;
        Validate();
    }

    private void OnChange(object? sender, FieldChangedEventArgs change)
    {
        changed.Add(change.FieldIdentifier);
        Validate();
    }

    // All rules run, since one may compare two fields. A field that the user has not reached yet shows no error.
    private void Validate()
    {
        messages!.Clear();
        foreach (BrokenRule rule in BrokenRule.FindIn(context!.Model))
        {
            (object owner, string name) = rule.Locate();
            FieldIdentifier field = owner is ValueType ? context.Field("") : new FieldIdentifier(owner, name);
            if (wasSubmitted || changed.Contains(field))
                messages.Add(field, rule.Message);
        }

        context.NotifyValidationStateChanged();
    }
}
