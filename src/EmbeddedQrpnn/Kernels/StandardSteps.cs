namespace EmbeddedQrpnn.Kernels;

/// <summary>The order of the steps for a model that is not compiled in. Generated code leaves out those it cannot use.</summary>
internal static class StandardSteps
{
    public static RecallResult Take<TSteps>(ref TSteps steps)
        where TSteps : IRecallSteps, allows ref struct
    {
        if (!steps.LoadCue())
        {
            return RecallResult.InvalidCue;
        }

        if (steps.ProveByScreen())
        {
            return steps.FinishAtMemory();
        }

        do
        {
            steps.ComputeOverlaps();
            if (steps.ProveByOverlaps())
            {
                return steps.FinishAtMemory();
            }

            steps.Update();
            if (steps.ProveByDistance())
            {
                return steps.FinishAtMemory();
            }
        }
        while (steps.IsMoving);

        return steps.Finish();
    }
}
