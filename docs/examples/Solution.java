class Solution {
  public List<Integer> sort(List<Integer> items) {
    if (items.size() < 2) {
      return items;
    }
    int pivot = items.get(0);
    List<Integer> low = new ArrayList<>();
    List<Integer> high = new ArrayList<>();
    for (int item : items.subList(1, items.size())) {
      (item < pivot ? low : high).add(item);
    }
    List<Integer> sorted = new ArrayList<>(sort(low));
    sorted.add(pivot);
    sorted.addAll(sort(high));
    return sorted;
  }
}
