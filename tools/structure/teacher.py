"""Labels plain prose with trees, as more training text for the small models that ship.

The treebank is small and informal. So a pretrained encoder is fine-tuned on it as a tagger and
biaffine parser, far too slow to ship but much more accurate, and then parses edited prose.
Needs `torch` and `transformers`.
"""

from __future__ import annotations

import argparse
import gzip
import json
import random
import re
from collections.abc import Iterator
from pathlib import Path

import torch
from torch import Tensor, nn
from transformers import AutoModel, AutoTokenizer

from gc_core.language.pack import find_pack

from .treebank import RELATIONS, ROOT, TAGS, Cutter, Node, Tree, read_trees, write_trees

ENCODER = "sentence-transformers/all-MiniLM-L12-v2"
LAYERS = 8  # syntax sits in the middle layers, so the top ones are not worth their time
LABELS = (*RELATIONS, "root", "punct")
LONGEST = 70
_SENTENCE_END = re.compile(r"(?:(?<=[a-z)]{2}[.?!])|(?<=[.?!]”))(?<!Mrs\.)\s+(?=[A-Z“])")


class Teacher(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        self.pieces = AutoTokenizer.from_pretrained(ENCODER)
        self.encoder = AutoModel.from_pretrained(
            ENCODER,
            num_hidden_layers=LAYERS,
            attention_probs_dropout_prob=0.0,
            hidden_dropout_prob=0.0,
            attn_implementation="eager",  # the quickest on a CPU
        )
        self.encoder.embeddings.word_embeddings.requires_grad_(False)
        width = self.encoder.config.hidden_size
        self.capitals = nn.Embedding(3, width)  # the encoder itself sees only lower case
        nn.init.zeros_(self.capitals.weight)
        self.tag = nn.Linear(width, len(TAGS))
        self.dependent = nn.Sequential(nn.Linear(width, 256), nn.GELU(), nn.Linear(256, 256))
        self.head = nn.Sequential(nn.Linear(width, 256), nn.GELU())
        self.label = nn.Sequential(
            nn.Linear(2 * width, 256), nn.GELU(), nn.Linear(256, len(LABELS))
        )

    def batches(self, trees: list[Tree], size: int) -> list[list[Tree]]:
        """Batches of about `size` word pieces, each of sentences of like length, shuffled."""
        pieces = self.pieces(_texts(trees), is_split_into_words=True)["input_ids"]
        batches: list[list[Tree]] = [[]]
        for ids, tree in sorted(
            zip(pieces, trees), key=lambda pair: len(pair[0]) + random.random()
        ):
            if len(batches[-1]) * len(ids) > size:
                batches.append([])
            batches[-1].append(tree)
        random.shuffle(batches)
        return batches

    def encode(self, trees: list[Tree]) -> tuple[Tensor, Tensor]:
        """A vector for the root and for each word, and each word's scores for its head."""
        texts = _texts(trees)
        batch = self.pieces(texts, is_split_into_words=True, padding=True, return_tensors="pt")
        firsts, capitals = [], []
        for row, words in enumerate(texts):
            owners = batch.word_ids(row)
            firsts.append([0] + [owners.index(n) if n in owners else 0 for n in range(len(words))])
            cases = [word[0].isupper() + word[:2].isupper() * (len(word) > 1) for word in words]
            capitals.append([0 if owner is None else cases[owner] for owner in owners])
        inputs = self.encoder.embeddings.word_embeddings(batch["input_ids"])
        inputs = inputs + self.capitals(torch.tensor(capitals))
        states = self.encoder(inputs_embeds=inputs, attention_mask=batch["attention_mask"])[0]
        states = states[torch.arange(len(trees))[:, None], _padded(firsts, 0)]
        arcs = self.dependent(states[:, 1:]) @ self.head(states).transpose(1, 2)
        beyond = _padded(firsts, -1) < 0
        return states, arcs.float().masked_fill(beyond[:, None], -1e4)

    def label_scores(self, states: Tensor, heads: Tensor) -> Tensor:
        above = states[torch.arange(len(states))[:, None], heads.clamp(min=0)]
        scores: Tensor = self.label(torch.cat([states[:, 1:], above], -1))
        return scores

    def loss(self, trees: list[Tree]) -> Tensor:
        states, arcs = self.encode(trees)
        heads = _padded([[node.head + 1 for node in tree] for tree in trees])
        tags = _padded([[TAGS.index(node.tag) for node in tree] for tree in trees])
        labels = _padded([[LABELS.index(node.relation) for node in tree] for tree in trees])
        scores = (arcs, self.tag(states[:, 1:]), self.label_scores(states, heads))
        losses = [
            nn.functional.cross_entropy(score.flatten(0, 1).float(), right.flatten())
            for score, right in zip(scores, (heads, tags, labels))
        ]
        return torch.stack(losses).sum()

    def parse(self, trees: list[Tree]) -> Iterator[tuple[Tree, Tree]]:
        """Each tree beside the teacher's own tree for its words."""
        self.eval()
        for batch in self.batches(trees, 700):
            with torch.inference_mode(), torch.autocast("cpu", torch.bfloat16):
                states, arcs = self.encode(batch)
                heads = arcs.argmax(-1)
                tags = self.tag(states[:, 1:]).argmax(-1).tolist()
                labels = self.label_scores(states, heads).argmax(-1).tolist()
            for tree, *columns in zip(batch, tags, heads.tolist(), labels):
                rows = zip(tree, *columns)
                yield tree, [Node(n.text, TAGS[t], h - 1, LABELS[r]) for n, t, h, r in rows]


def _texts(trees: list[Tree]) -> list[list[str]]:
    return [[node.text[:20] for node in tree] for tree in trees]


def _padded(rows: list[list[int]], filler: int = -100) -> Tensor:
    width = max(map(len, rows))
    return torch.tensor([row + [filler] * (width - len(row)) for row in rows])


def fine_tune(teacher: Teacher, trees: list[Tree], dev: list[Tree], epochs: int) -> None:
    plan = [teacher.batches(trees, 600) for _ in range(epochs)]
    steps = sum(map(len, plan))
    added = [weights for name, weights in teacher.named_parameters() if "encoder" not in name]
    groups = [{"params": teacher.encoder.parameters(), "lr": 3e-4}, {"params": added, "lr": 1.5e-3}]
    optimiser = torch.optim.AdamW(groups, betas=(0.9, 0.98), fused=True)
    schedule = torch.optim.lr_scheduler.LambdaLR(
        optimiser, lambda step: min((step + 1) / 100, 1 - step / steps)
    )
    for batches in plan:
        teacher.train()
        for batch in batches:
            with torch.autocast("cpu", torch.bfloat16):
                loss = teacher.loss(batch)
            torch.autograd.backward(loss)
            optimiser.step()
            schedule.step()
            optimiser.zero_grad()
        pairs = [pair for both in teacher.parse(dev) for pair in zip(*both)]
        tags = sum(right.tag == ours.tag for right, ours in pairs) / len(pairs)
        heads = [right.head == ours.head for right, ours in pairs if right.tag != "PUNCT"]
        print(f"tags {tags:.2%}, heads {sum(heads) / len(heads):.2%}", flush=True)


def read_prose(path: Path, cutter: Cutter) -> Iterator[Tree]:
    """Unlabelled sentences from gzipped JSON lines, each with a paragraph under "text"."""
    for line in gzip.decompress(path.read_bytes()).splitlines():
        for sentence in _SENTENCE_END.split(json.loads(line)["text"]):
            words = cutter.words(re.sub("[\u2060\ufeff]", "", sentence))
            if 2 < len(words) <= LONGEST:
                yield [Node(word, "X", ROOT, "dep") for word in words]


def is_tree(tree: Tree) -> bool:
    """Heads are chosen one by one, so a sentence that puzzled the teacher may have a cycle."""
    reached = {position for position, node in enumerate(tree) if node.head == ROOT}
    if len(reached) != 1:
        return False
    while more := {n for n, node in enumerate(tree) if node.head in reached} - reached:
        reached |= more
    return len(reached) == len(tree)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--train", type=Path, required=True, help="the treebank's training set")
    parser.add_argument("--dev", type=Path, required=True, help="its development set")
    parser.add_argument("--output", type=Path, required=True, help="a folder for weights and trees")
    parser.add_argument("--epochs", type=int, default=3)
    parser.add_argument("prose", type=Path, nargs="+", help="NAME.jsonl.gz becomes NAME.conllu")
    args = parser.parse_args()
    random.seed(0)
    torch.manual_seed(0)
    cutter = Cutter(find_pack("en")[0])
    teacher = Teacher()
    args.output.mkdir(parents=True, exist_ok=True)
    saved = args.output / "teacher.pt"
    if not saved.exists():
        train, dev = (list(map(cutter.recut, read_trees(path))) for path in (args.train, args.dev))
        fine_tune(teacher, [tree for tree in train if 2 < len(tree) <= LONGEST], dev, args.epochs)
        torch.save(teacher.state_dict(), saved)
    teacher.load_state_dict(torch.load(saved))
    teacher.to(torch.bfloat16)
    for path in args.prose:
        trees = (tree for _, tree in teacher.parse(list(read_prose(path, cutter))))
        write_trees(filter(is_tree, trees), args.output / f"{path.name.partition('.')[0]}.conllu")


if __name__ == "__main__":
    main()
