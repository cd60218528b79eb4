import { render } from 'preact';
import './style.css';

render(<h1>Callweave</h1>, document.getElementById('app')!);
