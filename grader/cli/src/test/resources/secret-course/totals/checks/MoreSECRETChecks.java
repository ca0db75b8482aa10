import tally.api.Hidden;

@Hidden
class MoreSECRETChecks extends Contract {
  @Override
  long[] totalsOf(int... values) {
    return Totals.of(values.clone());
  }
}
