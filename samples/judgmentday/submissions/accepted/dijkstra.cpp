// A min-cost flow with Dijkstra's search, on costs that potentials keep from being negative.
// Node i is the boundary after participant i. It trusts its input to keep to the statement.
#include <algorithm>
#include <cstdio>
#include <queue>
#include <vector>

// A path costs at most 100 * 1,000,000, and no arc carries more than 2 * 1,000,000.
const int Far = 1000000000, Unlimited = 1000000000, MostNodes = 128;

struct Arc { int from, to, room, cost; };
std::vector<Arc> arcs;  // Arc a ^ 1 undoes arc a.
std::vector<std::vector<int>> leaving;
int potential[MostNodes];

void add(int from, int to, int room, int cost) {
  leaving[from].push_back(arcs.size());
  arcs.push_back({from, to, room, cost});
  leaving[to].push_back(arcs.size());
  arcs.push_back({to, from, 0, -cost});
}

bool augment(int source, int sink) {
  typedef unsigned long long Key;  // A distance times MostNodes, plus its node.
  std::priority_queue<Key, std::vector<Key>, std::greater<Key>> heap;
  std::vector<int> distance(sink + 1, Far), via(sink + 1), settled(sink + 1);
  distance[source] = 0;
  heap.push(source);
  while (!heap.empty()) {
    int u = heap.top() % MostNodes;
    heap.pop();
    if (settled[u]++) continue;
    for (int a : leaving[u]) {
      int v = arcs[a].to, length = distance[u] + arcs[a].cost + potential[u] - potential[v];
      if (arcs[a].room == 0 || settled[v] || length >= distance[v]) continue;
      distance[v] = length;
      via[v] = a;
      heap.push(Key(length) * MostNodes + v);
    }
  }
  if (!settled[sink]) return false;
  for (int v = 0; v <= sink; v++) potential[v] += std::min(distance[v], distance[sink]);
  int amount = Unlimited;
  for (int v = sink; v != source; v = arcs[via[v]].from) amount = std::min(amount, arcs[via[v]].room);
  for (int v = sink; v != source; v = arcs[via[v]].from) {
    arcs[via[v]].room -= amount;
    arcs[via[v] ^ 1].room += amount;
  }
  return true;
}

int next() {
  int value;
  return scanf("%d", &value) == 1 ? value : 0;
}

int main() {
  for (int k = 1, cases = next(); k <= cases; k++) {
    int judges = next(), participants = next(), source = participants + 1, sink = source + 1;
    std::vector<int> score(participants + 2);
    for (int i = 1; i <= participants; i++) score[i] = next();

    arcs.clear();
    leaving.assign(sink + 1, {});
    std::fill(potential, potential + MostNodes, 0);
    for (int j = 0; j < judges; j++) {
      int p = next(), q = next(), g = next();
      add(p - 1, q, Unlimited, g);
    }
    for (int i = 0; i <= participants; i++) {
      int rise = score[i + 1] - score[i];
      if (i > 0) add(i, i - 1, Unlimited, 0);
      if (rise > 0) add(source, i, rise, 0);
      if (rise < 0) add(i, sink, -rise, 0);
    }
    while (augment(source, sink)) {}

    printf("Case %d:", k);
    for (int j = 0; j < judges; j++) printf(" %d", arcs[2 * j + 1].room);
    puts("");
  }
}
