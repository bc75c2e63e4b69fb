import 'domita';
